import { inputGroupProps } from '../../composables/useCombobox/searchProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { ownerOf } from '../picker/context.js'
import { controlStateOf, SEARCH, type SearchControlState } from './context.js'

export type ComboboxInputGroupProps = NoProps

/**
 * The box around the input and its buttons, which the popup is placed against.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required data-list-empty
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const ComboboxInputGroup = definePart<ComboboxInputGroupProps, SearchControlState>({
  name: 'ComboboxInputGroup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const search = ownerOf(SEARCH)
    return plainView(
      () => controlStateOf(search),
      (external) => inputGroupProps(search, external),
    )
  },
})
