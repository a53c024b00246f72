import { matches, pageOf, pathOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

/** The focused element as seen from `node`'s own root, or `undefined` while the page has none. */
export function focusedNear(node: Node) {
  const page = pageOf(node)
  let focused = (unshadowed(node).getRootNode() as Document).activeElement ?? page.activeElement
  while (unshadowed(focused)?.shadowRoot?.activeElement) focused = focused!.shadowRoot!.activeElement
  return focused && focused !== page.body ? (focused as HTMLElement) : undefined
}

/** Browsers draw a ring on focus set by script, even when a pointer caused it, unless told otherwise. */
export function focus(element: HTMLElement | undefined, byPointer?: boolean) {
  unshadowed(element)?.focus({
    preventScroll: true,
    focusVisible: byPointer ? false : undefined,
  } as FocusOptions)
}

export const hasFocusWithin = (element: HTMLElement | undefined) =>
  !!element && unshadowed(element).contains(focusedNear(element) ?? null)

export const isFocused = (element: HTMLElement) => pathOf(focusedNear(element)).includes(element)

let isHandingOver = false

/** Moves focus because a layer has opened or closed, and not because the user has gone there. */
export function handFocus(element: HTMLElement | undefined, byPointer?: boolean) {
  isHandingOver = true
  focus(element, byPointer)
  isHandingOver = false
}

/** Whether the user has moved focus to an element by a key. A dialog that gives it back does not count. */
export function isKeyboardFocus({ relatedTarget }: FocusEvent, element: HTMLElement) {
  const isFromClosed = unshadowed(relatedTarget as Element | null)?.closest?.('dialog:not([open])')
  return !isHandingOver && !isFromClosed && matches(element, ':focus-visible')
}
