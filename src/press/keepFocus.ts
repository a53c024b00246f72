import { isField } from '../dom/elements.js'
import { targetOf } from '../dom/events.js'

/** A `mousedown` listener that leaves focus where it is, unless the press is on a text field. */
export function keepFocusOnMousedown(event: MouseEvent) {
  if (!isField(targetOf(event))) event.preventDefault()
}
