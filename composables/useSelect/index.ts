export { useSelect } from './useSelect.js'
export type {
  UseSelectParameters,
  UseSelectReturnValue,
  UseSelectTriggerSlotProps,
} from './useSelect.types.js'
