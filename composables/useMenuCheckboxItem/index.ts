export { useMenuCheckboxItem } from './useMenuCheckboxItem.js'
export type {
  UseMenuCheckboxItemParameters,
  UseMenuCheckboxItemReturnValue,
  UseMenuCheckboxItemRootSlotProps,
} from './useMenuCheckboxItem.types.js'
