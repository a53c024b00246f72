import { searchTriggerProps } from '../../composables/useCombobox/searchProps.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { ownerOf } from '../picker/context.js'
import { controlStateOf, SEARCH, type SearchControlState } from './context.js'

export type ComboboxTriggerProps = PickerTriggerOptions

/**
 * The button that opens the list. If the input is inside the popup, this button is the tab stop.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required data-list-empty
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const ComboboxTrigger = definePart<ComboboxTriggerProps, SearchControlState, 'button'>({
  name: 'ComboboxTrigger',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const search = ownerOf(SEARCH)
    return plainView(
      () => controlStateOf(search, props.disabled),
      (external, tag) => searchTriggerProps(search, props, external, tag),
    )
  },
})
