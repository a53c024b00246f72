import { listenUntil } from '../dom/listenUntil.js'
import { toElement } from '../dom/toElement.js'
import { overrideStyle, pixels, writeStyle } from '../dom/write.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import type { FormControl } from './FormControl.js'
import { SILENT, stopPropagation } from './nativeEvents.js'

/** The attribute alone would lose to any rule that gives inputs a `display`. */
const hide: FunctionRef = (target) => {
  const input = toElement(target)
  if (input) input.style.display ||= 'none'
}

/** The styles of an input that has a box, and still cannot be seen or pressed. */
export const UNSEEN = { display: 'block', position: 'fixed', opacity: '0', 'pointer-events': 'none' }

/** A browser reports an error only on an input that it can focus. It has a box until the user goes on. */
const createHandleInvalid = () => (event: Event) => {
  const input = event.target as HTMLElement
  if (!input.hidden) return
  input.hidden = false
  const restore = overrideStyle(input, UNSEEN)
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

/** Hands focus to what the user sees, and lies over that, as the browser's message points at the input. */
const createHandleFocus = (control: FormControl) => (event: Event) => {
  const input = event.target as HTMLElement
  control.focus()
  writeStyle(input, { top: '0', left: '0' })
  const origin = input.getBoundingClientRect()
  const { top, left } = (control.element ?? input).getBoundingClientRect()
  writeStyle(input, { top: pixels(top - origin.top), left: pixels(left - origin.left) })
}

/** Completes `own` as an input that only forms know of. It has no box, so it can make nothing scroll. */
export function unseenInputProps(control: FormControl, own: Props) {
  return mergeInto(own, {
    ref: hide,
    hidden: true,
    tabindex: -1,
    'aria-hidden': true,
    // A label passes its click on, which must not count twice for what lies around both.
    onClick: stopPropagation,
    onInvalid: createHandleInvalid(),
    onFocus: createHandleFocus(control),
  })
}

/** The same, for a control whose root fires its events. */
export const hiddenInputProps = (control: FormControl, own: Props) =>
  mergeInto(unseenInputProps(control, own), SILENT)
