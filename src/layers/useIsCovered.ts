import { matches, pageOf, pathOf } from '../dom/elements.js'
import { targetOf } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { ARIA_DIALOG, ownElements } from './findHost.js'
import { layerOn, type Layer } from './stack.js'

/** Finds a native or foreign dialog or popover on a path. Those that contain the layer or its trigger do not count. */
export function foreignLayerOn(
  path: EventTarget[],
  { surface, getTrigger }: Pick<Layer, 'surface' | 'getTrigger'>,
) {
  const around = [...pathOf(surface), ...pathOf(getTrigger())]
  return path.find((node) => matches(node, `dialog,[popover],${ARIA_DIALOG}`) && !around.includes(node))
}

const isForeignModal = (node: EventTarget) =>
  matches(node, '[aria-modal=true]') && !ownElements.has(node as Element)

/** Returns a function that tells whether a native or foreign popup is above a layer, given a key event's path. */
export function useIsCovered(layer: Pick<Layer, 'surface' | 'getTrigger'>) {
  const { surface } = layer
  const page = pageOf(surface)
  const focusPathAtOpening = pathOf(focusedNear(surface))
  /** A native popover closes on Escape without having focus, so the event path does not reveal it. */
  const toggledSinceOpening = new Set<EventTarget>()
  listenToPage(surface, 'beforetoggle', (event) => toggledSinceOpening.add(targetOf(event)))

  /** Every native modal dialog but the top one is inert, so `elementFromPoint` finds the top one. */
  const isUnderModal = () =>
    !!foreignLayerOn(pathOf(unshadowed(page.elementFromPoint?.(0, 0))?.closest(':modal')), layer)

  return (path: EventTarget[]) => {
    const focused = foreignLayerOn(path, layer)
    // If a foreign modal is rendered inside our layer, the path includes our layer too.
    if (focused && (!layerOn(path) || isForeignModal(focused)) && !focusPathAtOpening.includes(focused))
      return true
    return (
      isUnderModal() ||
      [...toggledSinceOpening].some((node) => matches(node, ':popover-open:not([popover=manual])'))
    )
  }
}
