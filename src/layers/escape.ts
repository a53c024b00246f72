import { matches, pageOf, pathOf, windowOf } from '../dom/elements.js'
import { consume, isComposing } from '../dom/events.js'
import { listen, listenToPage } from '../dom/listen.js'
import { ARIA_DIALOG, isForeignLayer } from './findHost.js'
import { layersAbove, layersOf, type Layer } from './stack.js'

/** Keys that belong to what lies above the layers. That may have closed by the time that they bubble to one. */
const leftAlone = new WeakSet<Event>()

/** Escape goes to the newest layer and to nothing else: not to the dialog or the layer around it. */
export function handleEscape(event: KeyboardEvent, page: Document) {
  if (event.key !== 'Escape' || event.defaultMuiPrevented || isComposing(event) || leftAlone.has(event))
    return
  consume(event)
  // A held key would go on to close one layer after another.
  if (!event.repeat) layersOf(page).at(-1)?.onEscape(event)
}

/** Hears Escape while focus is outside all layers. Inside one, it bubbles there, so that listeners can veto it. */
export function useEscapeFromPage(surface: HTMLElement) {
  const page = pageOf(surface)
  listenToPage(surface, 'keydown', (event) => {
    if (event.key !== 'Escape' || event.cancelBubble) return
    const path = event.composedPath()
    const layers = layersOf(page)
    if (layers.at(-1)?.isCovered?.(path)) leftAlone.add(event)
    if (!layers.some((layer) => path.includes(layer.getContent()!))) handleEscape(event, page)
  })
}

/**
 * Keeps another library's dialog from closing on an Escape that is for a layer inside it. Ark UI hears the key on the
 * document as it goes down, before any listener of a layer, and ignores it only if its default is prevented.
 */
export function useEscapeClaim(layer: Layer) {
  const { surface } = layer
  listen(windowOf(surface), 'keydown', (event) => {
    if (event.key !== 'Escape' || isComposing(event) || layersAbove(layer).length) return
    const isHosted = pathOf(surface).some((node) => isForeignLayer(node) && matches(node, ARIA_DIALOG))
    if (isHosted && !layer.isCovered?.(event.composedPath())) event.preventDefault()
  })
}
