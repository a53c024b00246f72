const HOST = 'dialog[open],[popover]'

/** What a popup for `element` must stay inside, because outside it would be covered, inert or unstyled. */
export function findHost(element: Element): HTMLElement | ShadowRoot | undefined {
  const root = element.getRootNode() as ShadowRoot
  const { body } = element.ownerDocument
  for (let node = element, parent; (parent = node.parentElement) && parent !== body; node = parent) {
    if (parent.matches(HOST) || parent === root.fullscreenElement || node.assignedSlot?.closest(HOST))
      return parent
  }
  return root.host ? root : undefined
}
