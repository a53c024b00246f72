export { useSplitter } from './useSplitter.js'
export type {
  UseSplitterParameters,
  UseSplitterReturnValue,
  UseSplitterRootSlotProps,
} from './useSplitter.types.js'
