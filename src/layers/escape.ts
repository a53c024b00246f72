import { consume, isComposing } from '../dom/events.js'
import { listenToPage } from '../dom/listen.js'
import { layersOf } from './stack.js'

/** Escape goes to the newest layer and to nothing else: not to the dialog or the layer around it. */
export function handleEscape(event: KeyboardEvent, page: Document) {
  if (event.key !== 'Escape' || event.defaultMuiPrevented || isComposing(event)) return
  consume(event)
  layersOf(page).at(-1)?.onEscape(event)
}

/** Hears Escape while focus is outside all layers. Inside one, it bubbles there, so that listeners can veto it. */
export function useEscapeFromPage(surface: HTMLElement) {
  const page = surface.ownerDocument
  listenToPage(surface, 'keydown', (event) => {
    const path = event.composedPath()
    const isInLayer = layersOf(page).some((layer) => path.includes(layer.getContent()!))
    if (!isInLayer && !event.cancelBubble) handleEscape(event, page)
  })
}
