import { windowOf } from '../dom/elements.js'
import { isTouch, targetOf } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { swallowRepeats } from '../press/repeatedPress.js'
import { swallowTap } from '../press/swallowPress.js'
import { isWithin, type Layer } from './stack.js'
import { useOutsidePress, type OutsidePressOptions } from './useOutsidePress.js'

/**
 * Reports a press that both starts and ends outside a layer. A drag into or out of the layer selects text, and a finger
 * that moves scrolls, so neither counts. Returns a function that tells whether an outside press is in progress.
 */
export function useOutsideClick(layer: Layer, options: OutsidePressOptions & { blocksPage(): boolean }) {
  const { surface } = layer
  const { blocksPage, onOutsidePress } = options
  let pending: PointerEvent | undefined
  let clicks = 0

  function finish(event: Event) {
    if (!pending) return
    // Without a backdrop, nothing keeps the second click of a double click from reaching the page.
    if (blocksPage()) swallowRepeats(pending, windowOf(surface))
    pending = undefined
    onOutsidePress(event)
  }

  function start(event: Event) {
    const { button, defaultPrevented } = event as PointerEvent
    if (button > 0 && layer.trapsFocus) return
    // No `click` follows a secondary button, a press in another frame, or a press that a shield has cancelled.
    if (button !== 0 || defaultPrevented) onOutsidePress(event)
    else pending = event as PointerEvent
  }

  for (const type of ['pointerdown', 'pointercancel', 'keydown'] as const)
    listenToPage(surface, type, () => (pending = undefined))
  useOutsidePress(layer, { ...options, onOutsidePress: start })

  listenToPage(surface, 'pointerup', (event) => {
    if (isWithin(surface, event.composedPath())) pending = undefined
    if (!pending || !isTouch(event)) return
    // Finish a tap now. Its `click` would hit the page once that is unblocked, and iOS sends no `click` to an element
    // without a listener.
    if (blocksPage()) swallowTap(targetOf(event))
    finish(event)
  })
  listenToPage(surface, 'click', (event) => {
    // The second half of a double click on the trigger lands on whatever the first half has opened.
    if (event.detail > ++clicks) pending = undefined
    finish(event)
  })
  return () => !!pending
}
