import { provide } from 'vue'
import { pickerPopupProps } from '../../composables/useDatePicker/datePickerProps.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { FIELD } from '../../src/form/surroundings.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { definePart } from '../../src/render/definePart.js'
import { focusDeclarations } from '../popup/declarations.js'
import { DATE_PICKER, datePickerOf } from './context.js'

export type DatePickerPopupProps = DialogFocusOptions

/**
 * The dialog that holds the calendar: the element to style and animate. The selected day gets focus when it opens.
 * @attributes data-open data-closed data-side data-align data-starting-style data-ending-style data-instant
 */
export const DatePickerPopup = definePart<DatePickerPopupProps, PopupState>({
  name: 'DatePickerPopup',
  tag: 'div',
  isContainer: true,
  props: focusDeclarations,
  setup(props) {
    const picker = datePickerOf()
    picker.popupPart = props
    enclose(DATE_PICKER, picker)
    // A control in the popup, such as a select for the year, must not take the picker's field for its own.
    provide(FIELD, () => undefined)
    return { state: anchoredState(picker), props: (external) => pickerPopupProps(picker, external) }
  },
})
