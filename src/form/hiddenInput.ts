import { listenUntil } from '../dom/listenUntil.js'
import { toElement } from '../dom/toElement.js'
import { overrideStyle, pixels, writeStyle } from '../dom/write.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import type { FormControl } from './FormControl.js'
import { STOP_NATIVE_EVENTS, stopPropagation } from './nativeEvents.js'

/** The `hidden` attribute is not enough, because any CSS rule that sets `display` on inputs overrides it. */
const hide: FunctionRef = (target) => {
  const input = toElement(target)
  if (input) input.style.display ||= 'none'
}

/** Styles for an input that is laid out and can take focus, but cannot be seen or clicked. */
export const INVISIBLE = { display: 'block', position: 'fixed', opacity: '0', 'pointer-events': 'none' }

/**
 * A browser shows a validation message only for an input that it can focus. So an invalid hidden input is laid out
 * until the user's next press or key.
 */
const createHandleInvalid = () => (event: Event) => {
  const input = event.target as HTMLElement
  if (!input.hidden) return
  input.hidden = false
  const restore = overrideStyle(input, INVISIBLE)
  function conceal() {
    restore()
    input.hidden = true
  }
  listenUntil(
    input.ownerDocument,
    ['pointerdown', 'keydown'],
    { pointerdown: conceal, keydown: conceal },
    true,
  )
}

/**
 * Passes focus on to the visible control. It also moves the input over that control, because the browser's validation
 * message points at the input.
 */
const createHandleFocus = (control: FormControl) => (event: Event) => {
  const input = event.target as HTMLElement
  control.focus()
  writeStyle(input, { top: '0', left: '0' })
  const origin = input.getBoundingClientRect()
  const { top, left } = (control.element ?? input).getBoundingClientRect()
  writeStyle(input, { top: pixels(top - origin.top), left: pixels(left - origin.left) })
}

/** Builds the props for an input that exists only for its form. It is not laid out, so it cannot cause scrolling. */
export function invisibleInputProps(control: FormControl, own: Props) {
  return mergeInto(own, {
    ref: hide,
    hidden: true,
    tabindex: -1,
    'aria-hidden': true,
    // A label forwards its click to this input. Ancestors of both must not receive two clicks.
    onClick: stopPropagation,
    onInvalid: createHandleInvalid(),
    onFocus: createHandleFocus(control),
  })
}

/** Like `invisibleInputProps`, but also stops `input` and `change`, because the control's root fires its own. */
export const hiddenInputProps = (control: FormControl, own: Props) =>
  mergeInto(invisibleInputProps(control, own), STOP_NATIVE_EVENTS)
