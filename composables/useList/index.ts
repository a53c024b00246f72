export { useList } from './useList.js'
export type {
  HighlightDetails,
  UseListParameters,
  ListItemState,
  UseListReturnValue,
  UseListRootSlotProps,
  UseListItemSlotProps,
} from './useList.types.js'
