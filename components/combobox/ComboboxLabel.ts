import type { FieldState } from '../../src/form/control.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { labelView } from '../picker/views.js'

export type ComboboxLabelProps = NoProps

/**
 * Names a combobox's trigger. A click on the label focuses the trigger, and does not open the popup.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const ComboboxLabel = definePart<ComboboxLabelProps, FieldState>({
  name: 'ComboboxLabel',
  tag: 'div',
  props: {},
  setup: labelView,
})
