import { comboboxChipsProps } from '../../composables/useCombobox/useCombobox.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { ownerOf } from '../picker/context.js'
import { COMBOBOX } from './context.js'

export type ComboboxChipsProps = NoProps

/** The box around the chips, and often the input. */
export const ComboboxChips = definePart<ComboboxChipsProps, NoProps>({
  name: 'ComboboxChips',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const combobox = ownerOf(COMBOBOX)
    return { state: {}, props: (external) => comboboxChipsProps(combobox, external) }
  },
})
