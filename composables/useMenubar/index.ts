export { useMenubar } from './useMenubar.js'
export type {
  UseMenubarParameters,
  UseMenubarReturnValue,
  UseMenubarRootSlotProps,
} from './useMenubar.types.js'
