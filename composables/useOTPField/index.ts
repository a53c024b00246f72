export { useOTPField } from './useOTPField.js'
export type {
  UseOTPFieldParameters,
  UseOTPFieldReturnValue,
  UseOTPFieldRootSlotProps,
} from './useOTPField.types.js'
