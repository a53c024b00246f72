import { mayStartDrag } from '../dom/events.js'
import { listenUntil } from '../dom/listenUntil.js'
import { yieldToInnerControl } from './innerControl.js'

/** The elements that have handled a `mousedown`, and whether the mouse button was then released on them. */
const presses = new WeakMap<EventTarget, { isTrusted: boolean; isReleased: boolean }>()

/**
 * For a trigger that opens its list on `mousedown`, so that the mouse can drag to an item. Returns true for a plain
 * press on the trigger itself, and then prevents the default action, which would take focus back from the list.
 */
export function claimMousedown(event: MouseEvent, isOpen: boolean) {
  if (event.button || event.ctrlKey || mayStartDrag(event) || yieldToInnerControl(event, isOpen)) return false
  event.preventDefault()
  return true
}

/** Records that an element has handled a `mousedown`, so that it can ignore the `click` of the same press. */
export function markHandledOnMousedown(element: HTMLElement, { isTrusted }: MouseEvent) {
  const press = { isTrusted, isReleased: false }
  const forget = () => presses.delete(element)
  presses.set(element, press)
  listenUntil(element, ['pointerdown', 'keydown'], {
    mouseup: () => (press.isReleased = true),
    pointerdown: forget,
    keydown: forget,
  })
}

/**
 * Whether a click belongs to a press that was handled on `mousedown`. A press that is dragged off the element ends
 * without a click, so the next click is a new one.
 */
export function wasHandledOnMousedown(element: HTMLElement, click: MouseEvent) {
  const press = presses.get(element)
  presses.delete(element)
  if (!press) return false
  // Clicks from keys and assistive technology have `detail` 0. So do clicks from test tools, which may also omit
  // `mouseup`.
  return press.isTrusted ? press.isReleased && click.detail > 0 : !click.isTrusted
}
