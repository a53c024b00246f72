import { searchPopupProps } from '../../composables/useCombobox/searchProps.js'
import type { SearchFocusOptions } from '../../composables/useCombobox/useCombobox.types.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import { focusDeclarations } from '../popup/declarations.js'
import { popupStateOf, SEARCH, type EmptyState } from './context.js'

export type ComboboxPopupProps = SearchFocusOptions

/**
 * The element to style and animate. If the input is inside it, it has `role="dialog"`.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-empty data-starting-style data-ending-style
 */
export const ComboboxPopup = definePart<ComboboxPopupProps, PopupState & EmptyState>({
  name: 'ComboboxPopup',
  tag: 'div',
  isContainer: true,
  props: focusDeclarations,
  setup(props) {
    const search = ownerOf(SEARCH)
    search.picker.popupPart = props
    return {
      state: popupStateOf(search),
      props: (external) => searchPopupProps(search, external),
    }
  },
})
