export { useMenuItem } from './useMenuItem.js'
export type {
  UseMenuItemParameters,
  UseMenuItemReturnValue,
  UseMenuItemRootSlotProps,
} from './useMenuItem.types.js'
