export { useAutocomplete } from './useAutocomplete.js'
export type {
  UseAutocompleteInputSlotProps,
  UseAutocompleteParameters,
  UseAutocompleteReturnValue,
} from './useAutocomplete.types.js'
