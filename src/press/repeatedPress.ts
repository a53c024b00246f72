import { onScopeDispose } from 'vue'
import { windowOf } from '../dom/elements.js'
import { consume, distance, isTouch, targetOf } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'
import { swallowPress, swallowRelease } from './swallowPress.js'

/** The longest time between the clicks of a double click, in milliseconds. It is the default of Windows and macOS. */
const DOUBLE_CLICK_TIME = 500
/** The longest time between the starts of the two taps of a double tap, in milliseconds. */
const DOUBLE_TAP_TIME = 400
/** The greatest distance between the two presses, in pixels. */
const MAX_DISTANCE = { mouse: 8, touch: 24 }

let stopSwallowing: (() => void) | undefined

/**
 * Hides the rest of a double click or double tap from the page. Call it when the first press has closed a popup, or the
 * second press would hit whatever was behind that popup.
 */
export function swallowRepeats(first: PointerEvent, frame: Window) {
  if (!first.isTrusted || first.button) return
  stopSwallowing?.()

  function onPointerdown(press: PointerEvent) {
    if (!press.isTrusted) return
    const isNear = distance(first, press) <= MAX_DISTANCE[isTouch(press) ? 'touch' : 'mouse']
    if (!isNear || press.button || press.pointerType !== first.pointerType) stop()
    else if (!isTouch(press)) deferUntilMousedown(press, frame)
    else if (press.timeStamp - first.timeStamp <= DOUBLE_TAP_TIME) swallowPress(press)
  }
  function stop() {
    clearTimeout(timer)
    frame.removeEventListener('pointerdown', onPointerdown, true)
    stopSwallowing = undefined
  }

  const timer = setTimeout(stop, DOUBLE_CLICK_TIME)
  frame.addEventListener('pointerdown', onPointerdown, true)
  stopSwallowing = stop
}

/**
 * Only `mousedown` shows whether the system counts a press as part of a double click, but `pointerdown` comes first. So
 * this stops the `pointerdown`, and dispatches a copy if the press turns out to be a separate click.
 */
function deferUntilMousedown(press: PointerEvent, frame: Window) {
  const target = targetOf(press)
  press.stopPropagation()

  function mousedown(event: MouseEvent) {
    if (event.detail > 1) {
      consume(event)
      swallowRelease(frame)
    } else if (!unshadowed(target).dispatchEvent(new (windowOf(target).PointerEvent)(press.type, press))) {
      // A listener prevented the copy. Browsers send no `mousedown` after a prevented `pointerdown`, so hide this one.
      event.stopPropagation()
    }
  }
  listenUntil(frame, ['mousedown', 'pointerup', 'pointercancel'], { mousedown }, true)
}

/** Calls `swallowRepeats` when the scope ends, if the last press was on one of these elements. */
export function useRepeatGuard(surface: HTMLElement, getElements: () => HTMLElement[]) {
  let press: PointerEvent | undefined

  listenToPage(surface, 'pointerdown', (event) => {
    const path = event.composedPath()
    press = getElements().some((element) => path.includes(element)) ? event : undefined
  })
  listenToPage(surface, 'keydown', () => (press = undefined))
  onScopeDispose(() => press && swallowRepeats(press, windowOf(surface)))
}
