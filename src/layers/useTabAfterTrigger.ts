import { pageOf, pathOf } from '../dom/elements.js'
import { isTab, targetOf } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { focusEdge, focusNext, tabOrderIn, takesFocus } from '../dom/tabOrder.js'
import { isOnTop, type Layer } from './stack.js'
import { useTabGuards, withGuards } from './useTabGuards.js'

/** Puts a layer's content right after its trigger in the tab order, wherever the content is in the document. */
export function useTabAfterTrigger(layer: Layer, content: HTMLElement) {
  function leave(isBackward: boolean) {
    const opener = layer.getTrigger()
    if (isBackward && opener && takesFocus(opener)) return

    const own = withGuards(content)
    const order = tabOrderIn(pageOf(content).body, opener).filter(
      (stop) => !pathOf(stop).some((node) => own.includes(node as HTMLElement)),
    )
    // A script cannot move focus to the browser's own controls, so wrap around at the end of the page.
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
