import { onScopeDispose } from 'vue'
import { pathOf } from '../dom/elements.js'
import { isTab } from '../dom/events.js'
import { transferFocus } from '../dom/focus.js'
import { listenToPage } from '../dom/listen.js'
import { focusEdge } from '../dom/tabOrder.js'
import { isUnderTrap, type Layer } from './stack.js'
import { foreignLayerOn } from './useIsCovered.js'
import { useTabGuards } from './useTabGuards.js'

/** Traps focus in a layer's content. If the page behind is not blocked, a pointer press can still move focus there. */
export function useFocusTrap(layer: Layer, content: HTMLElement, isBehind: (path: EventTarget[]) => boolean) {
  const isOutside = (path: EventTarget[]) =>
    isBehind(path) && !foreignLayerOn(path, layer) && !isUnderTrap(layer)
  let isPressing = false

  layer.trapsFocus = true
  onScopeDispose(() => (layer.trapsFocus = false))
  useTabGuards(content, (isBackward) => focusEdge(content, isBackward))

  listenToPage(content, 'pointerdown', () => (isPressing = true))
  listenToPage(content, 'click', () => (isPressing = false))
  listenToPage(content, 'keydown', (event) => {
    isPressing = false
    if (!isTab(event) || !isOutside(event.composedPath())) return
    event.preventDefault()
    focusEdge(content, event.shiftKey)
  })
  listenToPage(content, 'focusin', (event) => {
    if (isPressing || !isOutside(event.composedPath())) return
    const from = event.relatedTarget as HTMLElement | null
    transferFocus(pathOf(from).includes(content) ? from! : content)
  })
}
