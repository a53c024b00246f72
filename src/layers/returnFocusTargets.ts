import { pathOf } from '../dom/elements.js'
import { layersAround } from './stack.js'

/**
 * Where focus may return to from a layer, best first: each of `starts`, followed by the triggers of the layers that
 * it is in. Those layers may have closed by then, as a menu has when its item opens a dialog.
 */
export function returnFocusTargets(...starts: (HTMLElement | undefined)[]) {
  const triggers = starts.flatMap((start) => layersAround(pathOf(start)).map((layer) => layer.getTrigger()))
  return [...starts, ...triggers].filter((element) => !!element)
}
