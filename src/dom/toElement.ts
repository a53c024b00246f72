import { unrefElement, type MaybeElement } from '@vueuse/core'
import { toValue, type ComponentPublicInstance, type MaybeRefOrGetter } from 'vue'
import { isElement, TEXT_NODE } from './elements.js'

/** The element behind a template ref. Nodes are told by type, as `instanceof` fails across iframes. */
export function toElement(target: unknown): HTMLElement | undefined {
  const node = unrefElement(target as MaybeElement) as Node | null | undefined
  if (isElement(node)) return node
  return (
    (node && startsFragment(node) && ((node as CharacterData).nextElementSibling as HTMLElement)) || undefined
  )
}

/** A comment before a component's root makes it a fragment, which starts with one of these markers. */
const startsFragment = (node: Node) => node.nodeValue === (node.nodeType === TEXT_NODE ? '' : '[')

export type Container = HTMLElement | ShadowRoot | string

export function toContainer(given: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>) {
  const container = toValue(given)
  return (toElement(container) ?? container ?? undefined) as Container | undefined
}
