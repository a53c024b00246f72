export { AutocompleteInput, type AutocompleteInputProps } from './AutocompleteInput.js'
export { AutocompleteRoot, type AutocompleteRootProps } from './AutocompleteRoot.js'
export * from './sharedParts.js'
export * as Autocomplete from './namespace.js'
