export { useListItem } from './useListItem.js'
export type {
  UseListItemParameters,
  UseListItemReturnValue,
  UseListItemRootSlotProps,
} from './useListItem.types.js'
