import { isField, matches } from '../dom/elements.js'
import { focus } from '../dom/focus.js'
import { hasClickListener } from '../vue/hasClickListener.js'

/** A selector for interactive elements, which handle presses themselves. */
export const CONTROL =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[role=button],[role=link],[role=checkbox],[role=radio],[role=switch]'

/** Whether an event is meant for a link, a button, a field or anything focusable inside an element. */
export function isForInnerControl(event: Event, element = event.currentTarget!) {
  const path = event.composedPath()
  return path.slice(0, path.indexOf(element)).some((node) => matches(node, `${CONTROL},[tabindex]`))
}

/**
 * For a trigger that opens on `mousedown`. Returns true if the press is on a control inside the trigger, such as a
 * clear button. The trigger must then wait for the `click`, which that control may stop.
 */
export function yieldToInnerControl(event: MouseEvent, isOpen: boolean) {
  const trigger = event.currentTarget as HTMLElement
  const path = event.composedPath()
  const isControl = (node: EventTarget) => matches(node, `${CONTROL},[tabindex]`) || hasClickListener(node)
  const control = path.slice(0, path.indexOf(trigger)).find(isControl)
  if (!control) return false
  if (isField(control as HTMLElement)) return true
  // Keep focus off the control. A clear button often removes itself, and focus would then be lost.
  event.preventDefault()
  if (!isOpen) focus(trigger, true)
  return true
}
