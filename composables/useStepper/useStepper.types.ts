import type { MaybeRefOrGetter, Ref } from 'vue'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Orientation,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/**
 * Why the step changed. `'submit'` is Enter in a field, `'invalid'` is a return to a step that has an error, and
 * `'missing'` means that the active step was removed.
 */
export type StepChangeReason =
  'next-press' | 'previous-press' | 'trigger-press' | 'submit' | 'invalid' | 'missing' | 'form-reset' | 'none'

export interface StepperOptions<Value> {
  /** The value of the active step, when it is controlled. */
  value?: Value | null
  /** The value of the step to start at, when the value is uncontrolled. The default is the first step. */
  defaultValue?: Value | null
  /**
   * Makes the user take the steps in order. A later step can be chosen only if those before it are completed.
   * @default false
   */
  linear?: boolean
  /**
   * The direction of the list of steps, which decides its arrow keys.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

export interface StepperFunctions<Value> {
  /** Called when the user asks for another step, after the checks of the fields. Return or resolve to false to refuse. */
  beforeChange?: (to: Value, from: Value) => boolean | void | PromiseLike<boolean | void>
}

export interface StepperEvents<Value> {
  /** Called before the active step changes. @vue-ignore */
  onValueChange?: (value: Value, details: ChangeDetails<StepChangeReason>) => void
}

export interface StepperActions<Value> {
  /** Checks the active step, and goes to the next. It resolves to whether the step changed. */
  next: () => Promise<boolean>
  /** Goes to the previous step. It resolves to whether the step changed. */
  previous: () => Promise<boolean>
  /** Goes to a step, as a press on its trigger does. It resolves to whether the step changed. */
  goTo: (value: Value) => Promise<boolean>
}

export interface StepValue<Value = unknown> {
  /** The value that identifies the step. */
  value: Value
}

export interface StepOptions<Value = unknown> extends StepValue<Value> {
  /**
   * Whether the step is done. By default it is once Next has passed it and, in a linear stepper, if it comes before the
   * active step.
   */
  completed?: boolean
  /**
   * Makes Next and Previous skip the step, and stops it from being chosen.
   * @default false
   */
  disabled?: boolean
}

export interface StepState {
  /** The step's position, from 0. */
  index: number
  /** Whether it is the active step. */
  active: boolean
  /** Whether the step is done. */
  completed: boolean
  /** Whether the step cannot be chosen now. */
  disabled: boolean
}

export interface UseStepperParameters<Value = unknown>
  extends Reactive<StepperOptions<Value>>, StepperFunctions<Value>, StepperEvents<Value>, RootRefParameter {
  /** The steps, in order. */
  steps: MaybeRefOrGetter<readonly StepOptions<Value>[]>
}

export interface UseStepperReturnValue<Value = unknown> extends RootReturnValue, StepperActions<Value> {
  /** The value of the active step, or `null` if there are no steps. */
  value: Readonly<Ref<Value | null>>
  /** The position of the active step, from 0. */
  index: Readonly<Ref<number>>
  /** Whether no step follows the active one. */
  isLast: Readonly<Ref<boolean>>
  /** Whether a change of step is waiting for a check. */
  pending: Readonly<Ref<boolean>>
  /** Returns the state of a step. */
  stateOf: (value: Value) => StepState
  /** Props for the list of steps. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for a step in the list. */
  getItemProps: MemberResolver<StepValue<Value>>
  /** Props for the button that goes to a step. */
  getTriggerProps: MemberResolver<StepValue<Value>>
  /** Props for a step's content. Render every panel, as the props hide those that are not active. */
  getPanelProps: MemberResolver<StepValue<Value>>
  /** Props for the button that goes back. */
  getPreviousProps: Resolver<ElementSlotProps>
  /** Props for the button that goes on, and on the last step submits the form. */
  getNextProps: Resolver<ElementSlotProps>
}

export type UseStepperRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
