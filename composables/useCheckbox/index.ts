export { useCheckbox } from './useCheckbox.js'
export type {
  UseCheckboxParameters,
  UseCheckboxReturnValue,
  UseCheckboxRootSlotProps,
} from './useCheckbox.types.js'
