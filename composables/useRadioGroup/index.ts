export { useRadioGroup } from './useRadioGroup.js'
export type {
  UseRadioGroupParameters,
  UseRadioGroupReturnValue,
  UseRadioGroupRootSlotProps,
} from './useRadioGroup.types.js'
