import { chipProps } from '../../src/chips/chipProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { ownerOf } from '../picker/context.js'
import type { PressedState } from '../picker/parts.types.js'
import { COMBOBOX } from './context.js'

export type ComboboxChipProps = NoProps

/**
 * Shows one selected value. Render a chip for each value, in the order of the values.
 * @attributes data-disabled
 */
export const ComboboxChip = definePart<ComboboxChipProps, PressedState>({
  name: 'ComboboxChip',
  tag: 'div',
  props: {},
  setup() {
    const combobox = ownerOf(COMBOBOX)
    return plainView(
      () => ({ disabled: combobox.control.disabled }),
      (external) => chipProps(combobox, external),
    )
  },
})
