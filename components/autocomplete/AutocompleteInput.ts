import { autocompleteInputProps } from '../../composables/useAutocomplete/useAutocomplete.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { SearchControlState } from '../combobox/context.js'
import { inputView, type SearchInputProps } from '../combobox/inputView.js'
import { ownerOf } from '../picker/context.js'
import { AUTOCOMPLETE } from './context.js'

export type AutocompleteInputProps = SearchInputProps

/**
 * The input that holds the text. It may be outside the popup, or in it.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required data-list-empty
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const AutocompleteInput = definePart<AutocompleteInputProps, SearchControlState, 'input'>({
  name: 'AutocompleteInput',
  tag: 'input',
  props: { disabled: BOOLEAN },
  setup: (props) => inputView(ownerOf(AUTOCOMPLETE), props, autocompleteInputProps),
})
