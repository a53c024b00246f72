import { directionOf } from '../../src/dom/elements.js'
import { addSteps, clamp, snap } from '../../src/number/steps.js'
import type { RatingControl } from './RatingControl.js'

/** For a pointer in the space between two items, the nearer of them. The preview would otherwise flicker there. */
function itemBeside({ items }: RatingControl, { clientX, clientY }: MouseEvent) {
  const row = items
    .keys()
    .map((item) => ({ item, box: items.elementOf(item)!.getBoundingClientRect() }))
    .filter(({ box }) => box.top <= clientY && clientY <= box.bottom)
    .map(({ item, box }) => ({ item, offset: box.left + box.width / 2 - clientX }))
  const isBetween = row.some(({ offset }) => offset < 0) && row.some(({ offset }) => offset > 0)
  return isBetween ? row.sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset))[0]!.item : undefined
}

/** The value that a click at the event's place chooses, if any. */
export function valueAtPointer(rating: RatingControl, event: MouseEvent) {
  const target = rating.items.keyOn(event)
  // A click from a script or from assistive technology has no place.
  if (event.type === 'click' && !event.detail) return target
  const item = target ?? itemBeside(rating, event)
  if (item === undefined) return

  const element = rating.items.elementOf(item)!
  const { left, right, width } = element.getBoundingClientRect()
  const fromStart = directionOf(element) === 'rtl' ? right - event.clientX : event.clientX - left
  const share = width ? clamp(snap(fromStart / width, 0, rating.step, Math.ceil), rating.step, 1) : 1
  return addSteps(item - 1, 1, share)
}
