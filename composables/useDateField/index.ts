export { useDateField } from './useDateField.js'
export type {
  UseDateFieldParameters,
  UseDateFieldReturnValue,
  UseDateFieldRootSlotProps,
} from './useDateField.types.js'
