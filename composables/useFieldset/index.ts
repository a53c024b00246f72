export { useFieldset } from './useFieldset.js'
export type {
  UseFieldsetParameters,
  UseFieldsetReturnValue,
  UseFieldsetRootSlotProps,
} from './useFieldset.types.js'
