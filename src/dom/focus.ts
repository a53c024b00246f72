/** The focused element as seen from `node`'s own root, or `undefined` while the page has none. */
export function focusedNear(node: Node) {
  const page = node.ownerDocument!
  let focused = (node.getRootNode() as Document).activeElement ?? page.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return focused && focused !== page.body ? (focused as HTMLElement) : undefined
}

/** Browsers draw a ring on focus set by script, even when a pointer caused it, unless told otherwise. */
export function focus(element: HTMLElement | undefined, byPointer?: boolean) {
  element?.focus({ preventScroll: true, focusVisible: byPointer ? false : undefined } as FocusOptions)
}

export const hasFocusWithin = (element: HTMLElement | undefined) =>
  !!element?.contains(focusedNear(element) ?? null)
