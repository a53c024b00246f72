import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { pageOf, pathOf } from '../dom/elements.js'
import { isTab, targetOf } from '../dom/events.js'
import { listen } from '../dom/listen.js'
import { focusEdge, focusNext, hasPositiveTabIndex, tabOrderIn } from '../dom/tabOrder.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeStyle } from '../dom/write.js'
import { layerOn } from './stack.js'

const guards = new WeakMap<Element, HTMLElement[]>()

export const withGuards = (element: HTMLElement) => [element, ...(guards.get(element) ?? [])]

/**
 * Reports when Tab is about to leave an element, using a focus guard (an empty tab stop) before and after it. The
 * browser still moves focus between the guards, which a script could not do in frames, media controls and closed shadow
 * roots.
 */
export function useTabGuards(area: HTMLElement, onLeave: (isBackward: boolean) => void) {
  function createGuard(isBefore: boolean) {
    const guard = pageOf(area).createElement('span')
    guard.tabIndex = 0
    guard.setAttribute('aria-hidden', 'true')
    writeStyle(guard, { position: 'fixed', top: '0', left: '0', outline: 'none' })
    // axe accepts a hidden tab stop only if it has an `onfocus`.
    guard.onfocus = ({ relatedTarget: from }) => {
      // When focus comes out of a frame, `relatedTarget` is null.
      if (from && !pathOf(from as Node).includes(area)) focusEdge(area, !isBefore)
      else onLeave(isBefore)
    }
    onScopeDispose(() => guard.remove())
    return guard
  }

  const [before, after] = [createGuard(true), createGuard(false)]
  guards.set(area, [before, after])

  /** Puts the guards next to the element. A keyed list or a new container moves the element without them. */
  function place() {
    if (unshadowed(area).previousSibling !== before) unshadowed(area).before(before)
    if (unshadowed(area).nextSibling !== after) unshadowed(area).after(after)
  }
  place()
  listen(area, 'focusin', place)

  // An element with a positive `tabindex` is ordered within the whole page, so the browser would skip the guards.
  useEventListener(unshadowed(area), 'keydown', (event) => {
    if (!isTab(event) || event.defaultPrevented || layerOn(event.composedPath()) !== layerOn(pathOf(area)))
      return
    const order = tabOrderIn(area)
    if (!order.some(hasPositiveTabIndex)) return
    event.preventDefault()
    if (!focusNext(order, targetOf(event), event.shiftKey)) onLeave(event.shiftKey)
  })
}
