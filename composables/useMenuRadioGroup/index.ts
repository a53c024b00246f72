export { useMenuRadioGroup } from './useMenuRadioGroup.js'
export type {
  UseMenuRadioGroupParameters,
  UseMenuRadioGroupReturnValue,
  UseMenuRadioGroupRootSlotProps,
} from './useMenuRadioGroup.types.js'
