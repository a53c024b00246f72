import { useMutationObserver } from '@vueuse/core'
import { isVisible, matches, pageOf, pathOf } from '../dom/elements.js'
import { listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { layerOn } from './stack.js'

const EXPANDED = '[aria-expanded=true]:is([aria-haspopup],[role=combobox])'

export interface ForeignPopups {
  /** Whether an event path includes a foreign popup. */
  isOn(path: EventTarget[]): boolean
  /** Whether a control in the layer has `aria-expanded` for a foreign popup that is visible. */
  isAnyOpen(): boolean
}

/**
 * Tracks foreign popups: other libraries' popups that were opened from inside a layer and teleported out of it. A popup
 * counts if the control that opened it refers to its id, or if it was added to the body after a click in the layer.
 */
export function useForeignPopups(surface: HTMLElement): ForeignPopups {
  const added = new WeakSet<EventTarget>()
  let wasClickedInside = false

  listenToPage(surface, 'click', (event) => (wasClickedInside = event.composedPath().includes(surface)))
  // A keyboard shortcut may open something unrelated. A key that activates a control is followed by a `click`.
  listenToPage(surface, 'keydown', () => (wasClickedInside = false))
  useMutationObserver(
    pageOf(surface).body,
    (records) =>
      wasClickedInside && records.forEach(({ addedNodes }) => addedNodes.forEach((node) => added.add(node))),
    { childList: true },
  )

  const idsIn = (selector: string, ...attributes: string[]) =>
    [...unshadowed(surface).querySelectorAll(selector)].flatMap((control) =>
      attributes.flatMap((name) => unshadowed(control).getAttribute(name)?.match(/\S+/g) ?? []),
    )
  const getControlledIds = () => idsIn(EXPANDED, 'aria-controls', 'aria-owns')

  return {
    isOn(path) {
      const isTooltip = path.some((node) => matches(node, '[role=tooltip]'))
      const ids = isTooltip ? idsIn('[aria-describedby]', 'aria-describedby') : getControlledIds()
      // An empty element is a backdrop, not a popup.
      const isNewPopup = (node: EventTarget) => added.has(node) && !matches(node, ':empty')
      return path.some((node) => isNewPopup(node) || ids.includes(unshadowed(node as Element).id))
    },
    isAnyOpen: () =>
      getControlledIds().some((id) => {
        const popup = pageOf(surface).getElementById(id)
        return !!popup && !unshadowed(surface).contains(popup) && !layerOn(pathOf(popup)) && isVisible(popup)
      }),
  }
}
