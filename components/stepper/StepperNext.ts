import { isNextDisabled, stepNextProps } from '../../composables/useStepper/stepperProps.js'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import type { PressedState } from '../picker/parts.types.js'
import { stepperOf } from './context.js'

export type StepperNextProps = PartButtonOptions

export interface StepperNextState extends PressedState {
  /** Whether no step follows the active one. */
  isLast: boolean
  /** Whether a change of step is waiting for a check. */
  pending: boolean
}

/**
 * The button that checks the active step's fields, and goes on. On the last step it submits the form around the panels,
 * or is disabled if there is none.
 * @attributes data-last data-pending data-disabled
 */
export const StepperNext = definePart<StepperNextProps, StepperNextState, 'button'>({
  name: 'StepperNext',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const { stepper } = stepperOf('StepperNext')
    return plainView(
      () => ({
        disabled: isNextDisabled(stepper, props),
        isLast: stepper.steps.isLast,
        pending: stepper.pending,
      }),
      (external, tag) => stepNextProps(stepper, props, external, tag),
    )
  },
})
