import { selectPopupProps } from '../../composables/useSelect/useSelect.js'
import type { FinalFocusOptions } from '../../src/picker/picker.types.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import { SELECT, type Aligned } from './context.js'

export type SelectPopupProps = FinalFocusOptions

/**
 * The element to style and animate. It is the list too, unless there is a `SelectList` in it.
 * @attributes data-open data-closed data-side data-align data-starting-style data-ending-style
 */
export const SelectPopup = definePart<SelectPopupProps, Aligned<PopupState>>({
  name: 'SelectPopup',
  tag: 'div',
  isContainer: true,
  props: { finalFocus: null },
  setup(props) {
    const { picker } = ownerOf(SELECT)
    picker.popupPart = props
    return { state: anchoredState(picker), props: (external) => selectPopupProps(picker, external) }
  },
})
