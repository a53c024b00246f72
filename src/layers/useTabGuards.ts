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
 * Reports when Tab is about to leave an element, by a stop before it and one after it. The browser still orders
 * what lies between, which a script could not do for frames, media controls and closed shadow roots.
 */
export function useTabGuards(area: HTMLElement, onLeave: (isBackward: boolean) => void) {
  function createGuard(isBefore: boolean) {
    const guard = pageOf(area).createElement('span')
    guard.tabIndex = 0
    writeStyle(guard, { position: 'fixed', top: '0', left: '0', outline: 'none' })
    listen(guard, 'focus', ({ relatedTarget: from }) => {
      // Out of a frame, focus comes from nowhere.
      if (from && !pathOf(from as Node).includes(area)) focusEdge(area, !isBefore)
      else onLeave(isBefore)
    })
    onScopeDispose(() => guard.remove())
    return guard
  }

  const [before, after] = [createGuard(true), createGuard(false)]
  guards.set(area, [before, after])

  /** A keyed list or a new container moves the element and leaves them behind. */
  function place() {
    if (unshadowed(area).previousSibling !== before) unshadowed(area).before(before)
    if (unshadowed(area).nextSibling !== after) unshadowed(area).after(after)
  }
  place()
  listen(area, 'focusin', place)

  // A positive `tabindex` puts a stop among those of the whole page, far from the guards.
  useEventListener(unshadowed(area), 'keydown', (event) => {
    if (!isTab(event) || event.defaultPrevented || layerOn(event.composedPath()) !== layerOn(pathOf(area)))
      return
    const order = tabOrderIn(area)
    if (!order.some(hasPositiveTabIndex)) return
    event.preventDefault()
    if (!focusNext(order, targetOf(event), event.shiftKey)) onLeave(event.shiftKey)
  })
}
