export { useToolbar } from './useToolbar.js'
export type {
  UseToolbarButtonSlotProps,
  UseToolbarGroupSlotProps,
  UseToolbarInputSlotProps,
  UseToolbarLinkSlotProps,
  UseToolbarParameters,
  UseToolbarReturnValue,
  UseToolbarRootSlotProps,
  UseToolbarSeparatorSlotProps,
} from './useToolbar.types.js'
