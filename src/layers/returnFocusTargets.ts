import { pathOf } from '../dom/elements.js'
import { layersAround } from './stack.js'

/**
 * The elements that focus can return to when a layer closes, best first: `starts`, then the triggers of the layers that
 * contain them. Those layers may have closed by then, as a menu has when its item opens a dialog.
 */
export function returnFocusTargets(...starts: (HTMLElement | undefined)[]) {
  const triggers = starts.flatMap((start) => layersAround(pathOf(start)).map((layer) => layer.getTrigger()))
  return [...starts, ...triggers].filter((element) => !!element)
}
