export { useTimeField } from './useTimeField.js'
export type {
  UseTimeFieldParameters,
  UseTimeFieldReturnValue,
  UseTimeFieldRootSlotProps,
} from './useTimeField.types.js'
