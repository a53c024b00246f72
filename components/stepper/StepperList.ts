import { stepListProps } from '../../composables/useStepper/stepperProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { stepperOf } from './context.js'

export type StepperListProps = NoProps

/**
 * The list of steps. It has one tab stop, and the arrow keys move between its triggers.
 * @attributes data-orientation
 */
export const StepperList = definePart<StepperListProps, NoProps, 'ol'>({
  name: 'StepperList',
  tag: 'ol',
  isContainer: true,
  props: {},
  setup() {
    const { stepper, items } = stepperOf('StepperList')
    return {
      state: {},
      props: (external) => mergeInto(stepListProps(stepper, external), { ref: items.review }),
    }
  },
})
