export { useField } from './useField.js'
export type {
  FieldValidityState,
  UseFieldParameters,
  UseFieldReturnValue,
  UseFieldRootSlotProps,
} from './useField.types.js'
