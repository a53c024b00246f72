export { useComboboxFilter } from './useComboboxFilter.js'
export type { UseComboboxFilterParameters, UseComboboxFilterReturnValue } from './useComboboxFilter.types.js'
