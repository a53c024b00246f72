import { provide } from 'vue'
import { stepperProps } from '../../composables/useStepper/stepperProps.js'
import { stepperActions, useSteps } from '../../composables/useStepper/useStepper.js'
import type {
  StepOptions,
  StepperActions,
  StepperEvents,
  StepperFunctions,
  StepperOptions,
} from '../../composables/useStepper/useStepper.types.js'
import { Members } from '../../src/collection/Members.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { STEPPER } from './context.js'

export interface StepperRootProps<Value = unknown>
  extends
    StepperOptions<Value>,
    StepperFunctions<Value>,
    StepperEvents<Value>,
    ValueModelProps<Value | null, Value> {}

export interface StepperState<Value = unknown> {
  /** The value of the active step, or `null` if there are no steps. */
  value: Value | null
  /** Whether a change of step is waiting for a check. */
  pending: boolean
}

/**
 * The container of the steps and their panels. The template ref exposes `next()`, `previous()` and `goTo(value)`.
 * @attributes data-orientation data-pending
 */
export const StepperRoot = definePart<StepperRootProps, StepperState>({
  name: 'StepperRoot',
  tag: 'div',
  isContainer: true,
  props: { ...valueDeclarations, linear: BOOLEAN, orientation: null, beforeChange: Function },
  emits: VALUE_EVENTS,
  setup(props, { emit, expose }) {
    const [items, panels] = [new Members<StepOptions>(), new Members<StepOptions>()]
    // A stepper without a list takes its steps from its panels.
    const stepper = useSteps(...withPlainModel(props, emit, 'value'), {
      get all() {
        return items.all.length ? items.all : panels.all
      },
      get isComplete() {
        return items.isComplete && panels.isComplete
      },
    })
    provide(STEPPER, { stepper, items, panels })
    expose(stepperActions(stepper))
    const ref = () => (items.review(), panels.review())
    return plainView(
      () => ({ value: stepper.steps.value, pending: stepper.pending }),
      (external) => mergeInto(stepperProps(stepper, external), { ref }),
    )
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<StepperRootProps<Value>, StepperState<Value>, As>,
) => GenericInstance<StepperRootProps<Value>, StepperState<Value>, As> & StepperActions<Value>
