export { useMenuGroup } from './useMenuGroup.js'
export type {
  UseMenuGroupParameters,
  UseMenuGroupReturnValue,
  UseMenuGroupRootSlotProps,
  UseMenuGroupLabelSlotProps,
} from './useMenuGroup.types.js'
