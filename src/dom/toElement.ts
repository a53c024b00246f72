import type { ComponentPublicInstance } from 'vue'

/** The element behind a template ref. Nodes are told by type, as `instanceof` fails across iframes. */
export function toElement(target: unknown): HTMLElement | undefined {
  const node = ((target as ComponentPublicInstance | null)?.$el ?? target) as CharacterData | null
  if (node?.nodeType === 1) return node as Node as HTMLElement
  // A comment before a component's root makes it a fragment, which starts with one of these markers.
  const startsFragment = node?.nodeType === 3 ? node.data === '' : node?.data === '['
  return (startsFragment && (node!.nextElementSibling as HTMLElement)) || undefined
}
