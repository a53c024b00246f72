export { createComboboxItems, type ComboboxItems } from './createComboboxItems.js'
export { useCombobox } from './useCombobox.js'
export type {
  ComboboxHighlightDetails,
  UseComboboxInputSlotProps,
  UseComboboxParameters,
  UseComboboxReturnValue,
} from './useCombobox.types.js'
