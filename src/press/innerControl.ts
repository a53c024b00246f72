import { isField, matches } from '../dom/elements.js'
import { focus } from '../dom/focus.js'
import { hasClickListener } from '../vue/hasClickListener.js'

/** Elements that have a use of their own for a press. */
export const CONTROL =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[role=button],[role=link],[role=checkbox],[role=radio],[role=switch]'

/**
 * For a trigger that opens on `mousedown`: tells whether that is on a control inside it, such as a clear button. The
 * trigger must then wait for the click, which the control may stop.
 */
export function yieldToInnerControl(event: MouseEvent, isOpen: boolean) {
  const trigger = event.currentTarget as HTMLElement
  const path = event.composedPath()
  const isControl = (node: EventTarget) => matches(node, `${CONTROL},[tabindex]`) || hasClickListener(node)
  const control = path.slice(0, path.indexOf(trigger)).find(isControl)
  if (!control) return false
  if (isField(control as HTMLElement)) return true
  // A clear button often removes itself, and focus on it would be lost.
  event.preventDefault()
  if (!isOpen) focus(trigger, true)
  return true
}
