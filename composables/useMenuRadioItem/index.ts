export { useMenuRadioItem } from './useMenuRadioItem.js'
export type {
  UseMenuRadioItemParameters,
  UseMenuRadioItemReturnValue,
  UseMenuRadioItemRootSlotProps,
} from './useMenuRadioItem.types.js'
