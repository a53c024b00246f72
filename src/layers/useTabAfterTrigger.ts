import { pageOf, pathOf } from '../dom/elements.js'
import { isTab, targetOf } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { focusEdge, focusNext, tabOrderIn, takesFocus } from '../dom/tabOrder.js'
import { isOnTop, type Layer } from './stack.js'
import { useTabGuards, withGuards } from './useTabGuards.js'

/** Makes Tab treat a layer's content as if it came right after what opened it, wherever it is in the page. */
export function useTabAfterTrigger(layer: Layer, content: HTMLElement) {
  function leave(isBackward: boolean) {
    const opener = layer.getTrigger()
    if (isBackward && opener && takesFocus(opener)) return

    const own = withGuards(content)
    const order = tabOrderIn(pageOf(content).body, opener).filter(
      (stop) => !pathOf(stop).some((node) => own.includes(node as HTMLElement)),
    )
    // Past the end of the page, there is no way to hand focus to the browser.
    if (!focusNext(order, opener, isBackward) && !focusNext(order, undefined, isBackward))
      focusEdge(content, isBackward)
  }

  useTabGuards(content, leave)
  listenToPage(content, 'keydown', (event) => {
    if (!isTab(event) || event.shiftKey || targetOf(event) !== layer.getTrigger()) return
    if (!isOnTop(layer)) return
    event.preventDefault()
    focusEdge(content, false)
  })
}
