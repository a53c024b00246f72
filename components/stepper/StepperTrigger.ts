import { stepStateOf, stepTriggerProps } from '../../composables/useStepper/stepperProps.js'
import type { StepState } from '../../composables/useStepper/useStepper.types.js'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { STEP, stepperOf } from './context.js'

export type StepperTriggerProps = PartButtonOptions

/**
 * The button inside an item that goes to its step. Its text names the step's panel.
 * @attributes data-active data-completed data-disabled data-orientation
 */
export const StepperTrigger = definePart<StepperTriggerProps, StepState, 'button'>({
  name: 'StepperTrigger',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const item = injectOwner(STEP, 'StepperTrigger', 'StepperItem')
    const { stepper } = stepperOf('StepperTrigger')
    const trigger = stepper.addTrigger(item)
    return plainView(
      () => stepStateOf(stepper, item.value),
      (external, tag) => stepTriggerProps(stepper, trigger, props, external, tag),
    )
  },
})
