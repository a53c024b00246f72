export { useSeparator } from './useSeparator.js'
export type {
  UseSeparatorParameters,
  UseSeparatorReturnValue,
  UseSeparatorRootSlotProps,
} from './useSeparator.types.js'
