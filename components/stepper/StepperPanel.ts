import { toRaw } from 'vue'
import { stepPanelProps } from '../../composables/useStepper/stepperProps.js'
import type { StepValue } from '../../composables/useStepper/useStepper.types.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { stepperOf } from './context.js'

export type StepperPanelProps = StepValue

export interface StepperPanelState {
  /** Whether the panel's step is the active one. */
  active: boolean
}

/**
 * The content of a step. It is hidden, and not removed, while another step is active, so its fields keep their values.
 * @attributes data-active data-starting-style data-ending-style
 */
export const StepperPanel = definePart<StepperPanelProps, StepperPanelState>({
  name: 'StepperPanel',
  tag: 'div',
  isContainer: true,
  props: { value: { required: true } },
  setup(props) {
    const { stepper, panels } = stepperOf('StepperPanel')
    const ref = panels.add(props)
    return plainView(
      () => ({ active: stepper.isActive(toRaw(props.value)) }),
      (external) => mergeInto(stepPanelProps(stepper, props.value, external), { ref }),
    )
  },
})
