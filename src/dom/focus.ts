import { isSoonInert, matches, pageOf, pathOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

/** The focused element, read from `node`'s own document or shadow root. It is `undefined` if nothing has focus. */
export function focusedNear(node: Node) {
  const page = pageOf(node)
  let focused = (unshadowed(node).getRootNode() as Document).activeElement ?? page.activeElement
  while (unshadowed(focused)?.shadowRoot?.activeElement) focused = focused!.shadowRoot!.activeElement
  return focused && focused !== page.body ? (focused as HTMLElement) : undefined
}

/** Focuses without scrolling. `byPointer` hides the focus ring, which browsers would draw for focus set by a script. */
export function focus(element: HTMLElement | undefined, byPointer?: boolean) {
  if (isSoonInert(element)) return
  unshadowed(element)?.focus({
    preventScroll: true,
    focusVisible: byPointer ? false : undefined,
  } as FocusOptions)
}

export const hasFocusWithin = (element: HTMLElement | undefined) =>
  !!element && unshadowed(element).contains(focusedNear(element) ?? null)

export const isFocused = (element: HTMLElement) => pathOf(focusedNear(element)).includes(element)

let isLayerMovingFocus = false

/** Moves focus because a layer has opened or closed. `isKeyboardFocus` does not count this as the user's own move. */
export function transferFocus(element: HTMLElement | undefined, byPointer?: boolean) {
  isLayerMovingFocus = true
  focus(element, byPointer)
  isLayerMovingFocus = false
}

/** Whether the user moved focus to an element with the keyboard. Focus that a closing dialog returns does not count. */
export function isKeyboardFocus({ relatedTarget }: FocusEvent, element: HTMLElement) {
  const isFromClosed = unshadowed(relatedTarget as Element | null)?.closest?.('dialog:not([open])')
  return !isLayerMovingFocus && !isFromClosed && matches(element, ':focus-visible')
}
