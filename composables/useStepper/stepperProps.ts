import { toRaw } from 'vue'
import { describeForOrca } from '../../src/aria/describeForOrca.js'
import { toElement } from '../../src/dom/toElement.js'
import { requestSubmit } from '../../src/form/nativeForm.js'
import { offerSection } from '../../src/form/sections.js'
import { hiddenUnless } from '../../src/presence/presenceAttributes.js'
import { buttonProps, type PartButtonOptions } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { FunctionRef, Props } from '../../src/types.js'
import type { StepperModel, StepTrigger } from './StepperModel.js'
import type { StepState } from './useStepper.types.js'

export function stepStateOf(stepper: StepperModel, value: unknown): StepState {
  const { steps } = stepper
  const key = toRaw(value)
  return {
    index: steps.indexOf(key),
    active: stepper.isActive(key),
    completed: steps.isCompleted(key),
    disabled: !stepper.isActive(key) && !steps.isReachable(key),
  }
}

const stepAttributes = ({ orientation }: StepperModel, { active, completed, disabled }: StepState) => ({
  'data-orientation': orientation,
  'data-active': flag(active),
  'data-completed': flag(completed),
  'data-disabled': flag(disabled),
})

export const stepperProps = ({ orientation, pending }: StepperModel, external: Props) =>
  mergeInto({ 'data-orientation': orientation, 'data-pending': flag(pending) }, external)

export function stepListProps({ view, roving, orientation }: StepperModel, external: Props) {
  const own = {
    ref: slotRef(view, 'list'),
    // Safari takes the role from a list whose markers are hidden.
    role: 'list',
    'data-orientation': orientation,
    onKeydown: (event: KeyboardEvent) => roving.navigate(event, { orientation, loopFocus: false }),
  }
  return mergeInto(own, external)
}

export const stepItemProps = (stepper: StepperModel, value: unknown, external: Props) =>
  mergeInto({ role: 'listitem', ...stepAttributes(stepper, stepStateOf(stepper, value)) }, external)

export function stepTriggerProps(
  stepper: StepperModel,
  trigger: StepTrigger,
  { disabled, nativeButton }: PartButtonOptions,
  external: Props,
  tag?: string,
) {
  const key = toRaw(trigger.options.value)
  const state = stepStateOf(stepper, key)
  const messages = stepper.config?.messages
  const description = state.completed ? (messages?.stepCompleted ?? 'Completed') : undefined
  const own = {
    ...stepper.set.controlProps(key),
    ...stepAttributes(stepper, state),
    'aria-current': state.active ? 'step' : undefined,
    'aria-description': description,
    onClick: (event: Event) => stepper.choose(key, { reason: 'trigger-press', event }),
  }
  mergeInto(own, describeForOrca(state.active ? (messages?.current ?? 'current') : description, external))
  const options = { disabled: disabled || state.disabled, nativeButton, focusableWhenDisabled: true }
  return buttonProps(options, mergeInto(own, stepper.roving.memberProps(trigger)), external, tag)
}

/** A panel is always in the page, so that its fields keep their values and stay in their form. */
export function stepPanelProps(stepper: StepperModel, value: unknown, external: Props) {
  const { set } = stepper
  const key = toRaw(value)
  const ref: FunctionRef = (target) =>
    target && offerSection(toElement(target)!, () => stepper.revealError(key))
  const own = {
    ...set.panelProps(key),
    ...set.labelProps(key, external),
    role: 'group',
    tabindex: -1,
    'data-active': flag(stepper.isActive(key)),
    ...hiddenUnless(set.presences.isMounted(key)),
  }
  return mergeInto(mergeInto(own, { ref }), external)
}

export const isPreviousDisabled = ({ steps }: StepperModel, { disabled }: PartButtonOptions) =>
  !!disabled || steps.previous === undefined

/** On the last step, Next submits the form if there is one. */
export const isNextDisabled = ({ steps, view }: StepperModel, { disabled }: PartButtonOptions) =>
  !!disabled || (steps.isLast && !view.form)

export function stepPreviousProps(
  stepper: StepperModel,
  options: PartButtonOptions,
  external: Props,
  tag?: string,
) {
  const { nativeButton } = options
  const own = { onClick: (event: Event) => stepper.previous({ reason: 'previous-press', event }) }
  const disabled = isPreviousDisabled(stepper, options)
  return buttonProps({ disabled, nativeButton, focusableWhenDisabled: true }, own, external, tag)
}

const createHandleNextClick = (stepper: StepperModel) => (event: MouseEvent) => {
  const { steps, view } = stepper
  // The button may become a submit button before the browser acts on this click. And a user who clicks quickly through
  // the steps does not mean to submit.
  if (!steps.isLast || event.detail > 1) event.preventDefault()
  if (!steps.isLast) return stepper.next({ reason: 'next-press', event })
  const isSubmitButton = (event.currentTarget as HTMLButtonElement).form === view.form
  if (!isSubmitButton && !event.defaultPrevented) requestSubmit(view.form)
}

export function stepNextProps(
  stepper: StepperModel,
  options: PartButtonOptions,
  external: Props,
  tag?: string,
) {
  const { nativeButton } = options
  const { isLast } = stepper.steps
  const disabled = isNextDisabled(stepper, options)
  const own = {
    'data-last': flag(isLast),
    'data-pending': flag(stepper.pending),
    onClick: createHandleNextClick(stepper),
  }
  const props = buttonProps({ disabled, nativeButton, focusableWhenDisabled: true }, own, external, tag)
  if (isLast && !disabled && props.type === 'button') props.type = 'submit'
  return props
}
