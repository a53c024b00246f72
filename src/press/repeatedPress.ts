import { onScopeDispose } from 'vue'
import { windowOf } from '../dom/elements.js'
import { consume, distance, isTouch, targetOf } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { listenUntil } from '../dom/listenUntil.js'
import { unshadowed } from '../dom/unshadowed.js'
import { swallowPress, swallowRelease } from './swallowPress.js'

/** Milliseconds for which a double click may go on. It is the default of Windows and macOS. */
const DOUBLE_CLICK_TIME = 500
/** The most milliseconds between the starts of two taps that make a double tap. */
const DOUBLE_TAP_TIME = 400
/** The most pixels between the two presses. */
const REACH = { mouse: 8, touch: 24 }

let stopSwallowing: (() => void) | undefined

/** Keeps the rest of a double click or double tap from the page, once its first press has closed what it was on. */
export function swallowRepeats(first: PointerEvent, frame: Window) {
  if (!first.isTrusted || first.button) return
  stopSwallowing?.()

  function onPointerdown(press: PointerEvent) {
    if (!press.isTrusted) return
    const isNear = distance(first, press) <= REACH[isTouch(press) ? 'touch' : 'mouse']
    if (!isNear || press.button || press.pointerType !== first.pointerType) stop()
    else if (!isTouch(press)) holdUntilCounted(press, frame)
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
 * Only `mousedown` tells whether the system counts a press as a repeat, and `pointerdown` comes before it.
 * So the `pointerdown` is held back, and a copy is sent if the press turns out to be a new one.
 */
function holdUntilCounted(press: PointerEvent, frame: Window) {
  const target = targetOf(press)
  press.stopPropagation()

  function mousedown(event: MouseEvent) {
    if (event.detail > 1) {
      consume(event)
      swallowRelease(frame)
    } else if (!unshadowed(target).dispatchEvent(new (windowOf(target).PointerEvent)(press.type, press))) {
      // Browsers send no `mousedown` after a prevented `pointerdown`.
      event.stopPropagation()
    }
  }
  listenUntil(frame, ['mousedown', 'pointerup', 'pointercancel'], { mousedown }, true)
}

/** Swallows the repeats of the last press when the scope ends, if that press was on one of these elements. */
export function useRepeatGuard(surface: HTMLElement, getElements: () => HTMLElement[]) {
  let press: PointerEvent | undefined

  listenToPage(surface, 'pointerdown', (event) => {
    const path = event.composedPath()
    press = getElements().some((element) => path.includes(element)) ? event : undefined
  })
  listenToPage(surface, 'keydown', () => (press = undefined))
  onScopeDispose(() => press && swallowRepeats(press, windowOf(surface)))
}
