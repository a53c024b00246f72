import { useMutationObserver } from '@vueuse/core'
import { isVisible, matches, pageOf, pathOf } from '../dom/elements.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { layerOn } from './stack.js'

const EXPANDED = '[aria-expanded=true]:is([aria-haspopup],[role=combobox])'

export interface ForeignPopups {
  /** Whether a path runs through one. */
  isOn(path: EventTarget[]): boolean
  /** Whether a control in the layer says that it has one open. */
  isAnyOpen(): boolean
}

/**
 * Knows the popups of other libraries that were opened from within a layer, and teleported out of it. One is
 * either named by the control that opened it, or was added to the body after a click in the layer.
 */
export function useForeignPopups(surface: HTMLElement): ForeignPopups {
  const added = new WeakSet<EventTarget>()
  let isExpecting = false

  listenToPage(surface, 'click', (event) => (isExpecting = event.composedPath().includes(surface)))
  // A shortcut may open anything. A key that presses something goes on to click it.
  listenToPage(surface, 'keydown', () => (isExpecting = false))
  useMutationObserver(
    pageOf(surface).body,
    (records) =>
      isExpecting && records.forEach(({ addedNodes }) => addedNodes.forEach((node) => added.add(node))),
    { childList: true },
  )

  const idsIn = (selector: string, ...attributes: string[]) =>
    [...unshadowed(surface).querySelectorAll(selector)].flatMap((control) =>
      attributes.flatMap((name) => unshadowed(control).getAttribute(name)?.match(/\S+/g) ?? []),
    )
  const controlled = () => idsIn(EXPANDED, 'aria-controls', 'aria-owns')

  return {
    isOn(path) {
      const isTooltip = path.some((node) => matches(node, '[role=tooltip]'))
      const ids = isTooltip ? idsIn('[aria-describedby]', 'aria-describedby') : controlled()
      // What is empty is a backdrop.
      const isNewPopup = (node: EventTarget) => added.has(node) && !matches(node, ':empty')
      return path.some((node) => isNewPopup(node) || ids.includes(unshadowed(node as Element).id))
    },
    isAnyOpen: () =>
      controlled().some((id) => {
        const popup = pageOf(surface).getElementById(id)
        return !!popup && !unshadowed(surface).contains(popup) && !layerOn(pathOf(popup)) && isVisible(popup)
      }),
  }
}
