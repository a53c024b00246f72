import { stepperProps } from '../../composables/useNumberField/stepperProps.js'
import type { StepperOptions } from '../../composables/useNumberField/useNumberField.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { numberOf, numberView, type NumberFieldState } from './context.js'

export type NumberFieldDecrementProps = StepperOptions

/**
 * The button that decreases the value by one step, and repeats while it is held. It is disabled at the minimum.
 * @attributes data-scrubbing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const NumberFieldDecrement = definePart<NumberFieldDecrementProps, NumberFieldState, 'button'>({
  name: 'NumberFieldDecrement',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props) =>
    numberView(numberOf(), (control, external, tag) => stepperProps(control, -1, props, external, tag)),
})
