import { clearProps } from '../../composables/useCombobox/searchProps.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { presenceView, type KeepMountedProps } from '../../src/render/presenceView.js'
import { ownerOf } from '../picker/context.js'
import type { PressedState } from '../picker/parts.types.js'
import { SEARCH } from './context.js'

export interface ComboboxClearProps extends PickerTriggerOptions, KeepMountedProps {}

export interface ClearState extends TransitionState, PressedState {
  /** Whether there is something to clear. */
  visible: boolean
}

/**
 * The button that clears the value and the text. It shows while there is something to clear.
 * @attributes data-popup-open data-visible data-disabled data-starting-style data-ending-style
 */
export const ComboboxClear = definePart<ComboboxClearProps, ClearState, 'button'>({
  name: 'ComboboxClear',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN, keepMounted: BOOLEAN },
  setup(props) {
    const search = ownerOf(SEARCH)
    const isShown = () => search.host.canClear
    const getState = () => ({
      open: search.picker.popup.open,
      visible: isShown(),
      disabled: !!props.disabled || !search.control.isEditable,
    })
    return presenceView(
      { isShown, getState, props: (external, tag) => clearProps(search, props, external, tag) },
      props,
    )
  },
})
