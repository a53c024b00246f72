import { isPreviousDisabled, stepPreviousProps } from '../../composables/useStepper/stepperProps.js'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import type { PressedState } from '../picker/parts.types.js'
import { stepperOf } from './context.js'

export type StepperPreviousProps = PartButtonOptions

/**
 * The button that goes back one step, without checking the fields.
 * @attributes data-disabled
 */
export const StepperPrevious = definePart<StepperPreviousProps, PressedState, 'button'>({
  name: 'StepperPrevious',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const { stepper } = stepperOf('StepperPrevious')
    return plainView(
      () => ({ disabled: isPreviousDisabled(stepper, props) }),
      (external, tag) => stepPreviousProps(stepper, props, external, tag),
    )
  },
})
