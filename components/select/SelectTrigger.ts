import { selectTriggerProps } from '../../composables/useSelect/useSelect.js'
import type { PickerControlState, PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { ownerOf } from '../picker/context.js'
import type { Untyped } from '../picker/parts.types.js'
import { SELECT } from './context.js'

export type SelectTriggerProps = PickerTriggerOptions

interface SelectTriggerState extends PickerControlState {
  /** The selected value or values. */
  value: Untyped
}

/**
 * The button that shows a select's value and opens its list.
 * @attributes data-popup-open data-pressed data-popup-side data-placeholder data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SelectTrigger = definePart<SelectTriggerProps, SelectTriggerState, 'button'>({
  name: 'SelectTrigger',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const { picker, control } = ownerOf(SELECT)
    return plainView(
      () => ({
        ...picker.controlState,
        value: control.value,
        disabled: control.disabled || !!props.disabled,
      }),
      (external, tag) => selectTriggerProps(picker, props, external, tag),
    )
  },
})
