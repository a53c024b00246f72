import { distance, isTouch } from '../../src/dom/events.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { followPointer, isMainPress } from '../../src/press/followPointer.js'
import { Timer } from '../../src/Timer.js'
import type { Props } from '../../src/types.js'
import type { NumberControl } from './NumberControl.js'
import { stepFor } from './stepping.js'
import type { StepperOptions } from './useNumberField.types.js'

/** The milliseconds before a held press starts to repeat, and between repeats. */
const [HOLD, REPEAT] = [400, 60]
/** A finger that moves more pixels than this is scrolling. */
const SCROLL_THRESHOLD = 8

/** Buttons whose current press has already stepped the value. The `click` of that press must not step it again. */
const stepped = new WeakSet<EventTarget>()

const causeOf = (direction: number, event: Event) => ({
  reason: direction > 0 ? 'increment-press' : 'decrement-press',
  event,
})

/** A mouse steps at once. A touch may be the start of a scroll, so it steps on `click` or after it is held. */
const createHandlePointerdown = (control: NumberControl, direction: number) => (press: PointerEvent) => {
  const button = press.currentTarget as HTMLElement
  stepped.delete(button)
  if (!isMainPress(press)) return
  const timer = new Timer()
  let isOver = true

  function step(delay: number) {
    if (!control.canStep(direction)) return pointer.cancel()
    stepped.add(button)
    if (isOver) control.step(direction, stepFor(control.options, press), causeOf(direction, press))
    timer.start(delay, () => step(REPEAT))
  }

  control.endPress?.()
  const pointer = followPointer(press, {
    onMove(event) {
      if (isTouch(press) && distance(press, event) > SCROLL_THRESHOLD) pointer.cancel()
      isOver = event.composedPath().includes(button)
    },
    onEnd(event) {
      timer.clear()
      if (stepped.has(button)) void control.commit(causeOf(direction, event))
    },
  })
  control.endPress = pointer.cancel

  if (isTouch(press)) return timer.start(HOLD, () => step(REPEAT))
  focus(control.textInput, true)
  step(HOLD)
}

/** A click from a key or a script has `detail` 0, and always steps. */
const createHandleClick = (control: NumberControl, direction: number) => (event: MouseEvent) => {
  if (stepped.delete(event.currentTarget!) && event.detail) return
  control.step(direction, stepFor(control.options, event), causeOf(direction, event))
  return control.commit(causeOf(direction, event))
}

/**
 * A natively disabled button gets no `mousedown` that we could prevent, so pressing it would blur the input. The button
 * therefore uses `aria-disabled` from `pointerdown` until `mousedown`.
 */
const createHandlePointerdownCapture = (control: NumberControl, canStep: boolean) => () => {
  if (!canStep && !hasFocusWithin(control.textInput)) return
  control.awaitsMousedown.value = true
  setTimeout(() => (control.awaitsMousedown.value = false))
}

/** Stops the button from taking focus. */
const createHandleMousedown = (control: NumberControl) => (event: Event) => {
  event.preventDefault()
  control.awaitsMousedown.value = false
}

export function stepperProps(
  control: NumberControl,
  direction: 1 | -1,
  { disabled, nativeButton }: StepperOptions,
  external: Props,
  tag?: string,
) {
  const canStep = !disabled && control.canStep(direction)
  const messages = control.config?.messages
  const own = {
    // Keyboard users step with the arrow keys in the input, so the button needs no tab stop.
    tabindex: -1,
    'aria-label': direction > 0 ? (messages?.increment ?? 'Increase') : (messages?.decrement ?? 'Decrease'),
    ...control.attributes,
    onPointerdown: canStep ? createHandlePointerdown(control, direction) : undefined,
    onClick: createHandleClick(control, direction),
    onPointerdownCapture: createHandlePointerdownCapture(control, canStep),
    onMousedown: createHandleMousedown(control),
    // Holding a finger on the button must not open a context menu.
    onContextmenu: (event: Event) => isTouch(event) && event.preventDefault(),
  }
  const focusableWhenDisabled = !canStep && control.awaitsMousedown.value
  return buttonProps({ disabled: !canStep, focusableWhenDisabled, nativeButton }, own, external, tag)
}
