import { comboboxInputProps } from '../../composables/useCombobox/useCombobox.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import { COMBOBOX, type SearchControlState } from './context.js'
import { inputView, type SearchInputProps } from './inputView.js'

export type ComboboxInputProps = SearchInputProps

/**
 * The input that filters the list. It can be outside or inside the popup.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required data-list-empty
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const ComboboxInput = definePart<ComboboxInputProps, SearchControlState, 'input'>({
  name: 'ComboboxInput',
  tag: 'input',
  props: { disabled: BOOLEAN },
  setup: (props) => inputView(ownerOf(COMBOBOX), props, comboboxInputProps),
})
