import { computed, toRaw, watchPostEffect } from 'vue'
import { bareMembers } from '../../src/collection/bareMembers.js'
import type { MemberList } from '../../src/collection/Members.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import { holderSlot, memberResolver, resolver } from '../../src/props/resolver.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { StepperModel, type AnyStepperOptions } from './StepperModel.js'
import {
  stepItemProps,
  stepListProps,
  stepNextProps,
  stepPanelProps,
  stepperProps,
  stepPreviousProps,
  stepStateOf,
  stepTriggerProps,
} from './stepperProps.js'
import type {
  StepOptions,
  StepperActions,
  StepValue,
  UseStepperParameters,
  UseStepperReturnValue,
} from './useStepper.types.js'
import { useStepperForm } from './useStepperForm.js'

/** A wizard that shows one step at a time, and checks each before the next, for your own elements. */
export function useStepper<Value = unknown>(
  parameters: UseStepperParameters<Value>,
): UseStepperReturnValue<Value> {
  const options = readParameters<AnyStepperOptions & { steps?: StepOptions[] }>(parameters as never, [
    'beforeChange',
  ])
  const stepper = useSteps(options, emitTo(parameters), {
    get all() {
      return options.steps ?? []
    },
    isComplete: true,
  })
  const { steps } = stepper
  const triggerResolver = bareMembers((step: StepValue) => stepper.addTrigger(step))

  return {
    value: computed(() => steps.value as Value | null),
    index: computed(() => steps.index),
    isLast: computed(() => steps.isLast),
    pending: computed(() => stepper.pending),
    stateOf: (value) => stepStateOf(stepper, value),
    ...stepperActions(stepper),
    ...holderSlot(parameters, (external) => stepperProps(stepper, external)),
    getListProps: resolver((external) => stepListProps(stepper, external)),
    getItemProps: memberResolver(({ value }: StepValue, external) => stepItemProps(stepper, value, external)),
    getTriggerProps: triggerResolver((trigger, external) => stepTriggerProps(stepper, trigger, {}, external)),
    getPanelProps: memberResolver(({ value }: StepValue, external) =>
      stepPanelProps(stepper, value, external),
    ),
    getPreviousProps: resolver((external) => stepPreviousProps(stepper, {}, external)),
    getNextProps: resolver((external) => stepNextProps(stepper, {}, external)),
  }
}

export function useSteps(options: AnyStepperOptions, emit: Emit, list: MemberList<StepOptions>) {
  const stepper = new StepperModel(options, emit, list)
  useStepperForm(stepper)
  if (process.env.NODE_ENV !== 'production')
    watchPostEffect(() => warnOfDuplicates(stepper, '<StepperRoot>', 'step', stepper.steps.keys))
  return stepper
}

export const stepperActions = (stepper: StepperModel): StepperActions<unknown> => ({
  next: () => stepper.next({ reason: 'none' }),
  previous: () => stepper.previous({ reason: 'none' }),
  goTo: (value) => stepper.choose(toRaw(value), { reason: 'none' }),
})
