import { distance, isTouch } from '../../src/dom/events.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { followPointer, isMainPress } from '../../src/press/followPointer.js'
import { Timer } from '../../src/Timer.js'
import type { Props } from '../../src/types.js'
import type { NumberControl } from './NumberControl.js'
import { stepFor } from './stepping.js'
import type { StepperOptions } from './useNumberField.types.js'

/** Milliseconds that a press is held before it repeats, and between repeats. */
const [HOLD, REPEAT] = [400, 60]
/** A finger that moves more pixels than this is scrolling. */
const SCROLL_THRESHOLD = 8

/** Buttons whose present press has stepped already, so that its click must not. */
const stepped = new WeakSet<EventTarget>()

const causeOf = (direction: number, event: Event) => ({
  reason: direction > 0 ? 'increment-press' : 'decrement-press',
  event,
})

/** A mouse steps at once. A finger may be starting to scroll, so it steps by its click, or by staying. */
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

/** A click that no pointer made has no count. */
const createHandleClick = (control: NumberControl, direction: number) => (event: MouseEvent) => {
  if (stepped.delete(event.currentTarget!) && event.detail) return
  control.step(direction, stepFor(control.options, event), causeOf(direction, event))
  return control.commit(causeOf(direction, event))
}

/** A disabled button gets no `mousedown` to prevent, and so drops focus. It has `aria-disabled` for that moment. */
const createHandlePointerdownCapture = (control: NumberControl, canStep: boolean) => () => {
  if (!canStep && !hasFocusWithin(control.textInput)) return
  control.awaitsMousedown.value = true
  setTimeout(() => (control.awaitsMousedown.value = false))
}

/** Focus stays where it is. */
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
  const own = {
    // The arrow keys do the same.
    tabindex: -1,
    'aria-label': direction > 0 ? 'Increase' : 'Decrease',
    ...control.attributes,
    onPointerdown: canStep ? createHandlePointerdown(control, direction) : undefined,
    onClick: createHandleClick(control, direction),
    onPointerdownCapture: createHandlePointerdownCapture(control, canStep),
    onMousedown: createHandleMousedown(control),
    // A finger that is held brings up no menu.
    onContextmenu: (event: Event) => isTouch(event) && event.preventDefault(),
  }
  const focusableWhenDisabled = !canStep && control.awaitsMousedown.value
  return buttonProps({ disabled: !canStep, focusableWhenDisabled, nativeButton }, own, external, tag)
}
