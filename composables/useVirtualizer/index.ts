export { useVirtualizer } from './useVirtualizer.js'
export type {
  UseVirtualizerParameters,
  UseVirtualizerReturnValue,
  VirtualGroup,
  VirtualRow,
} from './useVirtualizer.types.js'
