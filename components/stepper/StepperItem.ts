import { provide } from 'vue'
import { stepItemProps, stepStateOf } from '../../composables/useStepper/stepperProps.js'
import type { StepOptions, StepState } from '../../composables/useStepper/useStepper.types.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { STEP, stepperOf } from './context.js'

export type StepperItemProps = StepOptions

/**
 * One step in the list. The order of the items is the order of the steps.
 * @attributes data-active data-completed data-disabled data-orientation
 */
export const StepperItem = definePart<StepperItemProps, StepState, 'li'>({
  name: 'StepperItem',
  tag: 'li',
  props: { value: { required: true }, completed: BOOLEAN, disabled: BOOLEAN },
  setup(props) {
    const { stepper, items } = stepperOf('StepperItem')
    const ref = items.add(props)
    provide(STEP, props)
    return plainView(
      () => stepStateOf(stepper, props.value),
      (external) => mergeInto(stepItemProps(stepper, props.value, external), { ref }),
    )
  },
})
