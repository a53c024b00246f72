import { listenUntil } from '../dom/listenUntil.js'

/** The elements that have acted on a `mousedown`, and whether its button then came up on them. */
const presses = new WeakMap<EventTarget, { isTrusted: boolean; isReleased: boolean }>()

/** Notes that an element has acted on its way down, so that the click that may follow does not undo that. */
export function answerEarly(element: HTMLElement, { isTrusted }: MouseEvent) {
  const press = { isTrusted, isReleased: false }
  const forget = () => presses.delete(element)
  presses.set(element, press)
  listenUntil(element, ['pointerdown', 'keydown'], {
    mouseup: () => (press.isReleased = true),
    pointerdown: forget,
    keydown: forget,
  })
}

/** Whether a click ends such a press. One that was dragged away ends with none, and the next click is another's. */
export function wasAnsweredEarly(element: HTMLElement, click: MouseEvent) {
  const press = presses.get(element)
  presses.delete(element)
  if (!press) return false
  // Keys and assistive technology click with a count of 0. So do test tools, which may send no `mouseup` either.
  return press.isTrusted ? press.isReleased && click.detail > 0 : !click.isTrusted
}
