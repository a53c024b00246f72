export { useList } from './useList.js'
export type {
  UseListParameters,
  ListItemState,
  UseListReturnValue,
  UseListRootSlotProps,
  UseListItemSlotProps,
} from './useList.types.js'
