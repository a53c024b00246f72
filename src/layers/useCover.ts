import { matches, pageOf, pathOf } from '../dom/elements.js'
import { targetOf } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { ARIA_DIALOG, ownElements } from './findHost.js'
import { layerOn, type Layer } from './stack.js'

/** A dialog or popover of the page's or another library's that is on a path, and that the layer is no part of. */
export function foreignLayerOn(
  path: EventTarget[],
  { surface, getTrigger }: Pick<Layer, 'surface' | 'getTrigger'>,
) {
  const around = [...pathOf(surface), ...pathOf(getTrigger())]
  return path.find((node) => matches(node, `dialog,[popover],${ARIA_DIALOG}`) && !around.includes(node))
}

const isForeignModal = (node: EventTarget) =>
  matches(node, '[aria-modal=true]') && !ownElements.has(node as Element)

/** Makes the function that tells whether something that is not ours lies above a layer, when a key goes down `path`. */
export function useCover(layer: Pick<Layer, 'surface' | 'getTrigger'>) {
  const { surface } = layer
  const page = pageOf(surface)
  const beneath = pathOf(focusedNear(surface))
  /** A native popover takes Escape without taking focus. */
  const newer = new Set<EventTarget>()
  listenToPage(surface, 'beforetoggle', (event) => newer.add(targetOf(event)))

  /** Only the top modal dialog is not inert, so it is the one that a point of the page hits. */
  const isUnderModal = () =>
    !!foreignLayerOn(pathOf(unshadowed(page.elementFromPoint?.(0, 0))?.closest(':modal')), layer)

  return (path: EventTarget[]) => {
    const focused = foreignLayerOn(path, layer)
    // A modal that is not teleported has our layer on its path too.
    if (focused && (!layerOn(path) || isForeignModal(focused)) && !beneath.includes(focused)) return true
    return isUnderModal() || [...newer].some((node) => matches(node, ':popover-open:not([popover=manual])'))
  }
}
