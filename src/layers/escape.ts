import { matches, pageOf, pathOf, windowOf } from '../dom/elements.js'
import { consume, isComposing } from '../dom/events.js'
import { listen, listenToPage } from '../dom/listen.js'
import { ARIA_DIALOG, isForeignLayer } from './findHost.js'
import { layersAbove, layersOf, type Layer } from './stack.js'

/**
 * Escape presses that are meant for a foreign popup above our layers. They are recorded during capture, because that
 * popup may have closed by the time the event bubbles to a layer.
 */
const ignoredEvents = new WeakSet<Event>()

/** Sends Escape to the newest layer only. The dialog or layer around that one does not get the event. */
export function handleEscape(event: KeyboardEvent, page: Document) {
  if (event.key !== 'Escape' || event.defaultMuiPrevented || isComposing(event) || ignoredEvents.has(event))
    return
  consume(event)
  // A held key would go on to close one layer after another.
  if (!event.repeat) layersOf(page).at(-1)?.onEscape(event)
}

/**
 * Handles Escape while focus is outside all layers. Inside a layer, the event bubbles to the layer's own listener
 * instead, so that the user's listeners can veto it.
 */
export function useEscapeFromPage(surface: HTMLElement) {
  const page = pageOf(surface)
  listenToPage(surface, 'keydown', (event) => {
    if (event.key !== 'Escape' || event.cancelBubble) return
    const path = event.composedPath()
    const layers = layersOf(page)
    if (layers.at(-1)?.isCovered?.(path)) ignoredEvents.add(event)
    if (!layers.some((layer) => path.includes(layer.getContent()!))) handleEscape(event, page)
  })
}

/**
 * Stops another library's dialog from closing on an Escape that is meant for our layer inside it. Ark UI captures the
 * key on the document, before any layer's listener, and ignores it only if `preventDefault()` was called.
 */
export function useEscapeClaim(layer: Layer) {
  const { surface } = layer
  listen(windowOf(surface), 'keydown', (event) => {
    if (event.key !== 'Escape' || isComposing(event) || layersAbove(layer).length) return
    const isHosted = pathOf(surface).some((node) => isForeignLayer(node) && matches(node, ARIA_DIALOG))
    if (isHosted && !layer.isCovered?.(event.composedPath())) event.preventDefault()
  })
}
