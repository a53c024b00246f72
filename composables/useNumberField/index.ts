export { useNumberField } from './useNumberField.js'
export type {
  NumberFieldChangeReason,
  UseNumberFieldParameters,
  UseNumberFieldReturnValue,
  UseNumberFieldRootSlotProps,
} from './useNumberField.types.js'
