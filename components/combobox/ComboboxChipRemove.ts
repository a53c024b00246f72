import { chipRemoveProps } from '../../src/chips/chipProps.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { ownerOf } from '../picker/context.js'
import type { PressedState } from '../picker/parts.types.js'
import { COMBOBOX } from './context.js'

export type ComboboxChipRemoveProps = PickerTriggerOptions

/**
 * The button inside a chip that removes the chip's value.
 * @attributes data-disabled
 */
export const ComboboxChipRemove = definePart<ComboboxChipRemoveProps, PressedState, 'button'>({
  name: 'ComboboxChipRemove',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const combobox = ownerOf(COMBOBOX)
    return plainView(
      () => ({ disabled: !!props.disabled || !combobox.control.isEditable }),
      (external, tag) => chipRemoveProps(combobox, props, external, tag),
    )
  },
})
