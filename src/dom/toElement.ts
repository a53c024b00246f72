import { unrefElement, type MaybeElement } from '@vueuse/core'
import { toValue, type ComponentPublicInstance, type MaybeRefOrGetter } from 'vue'
import { startsFragment } from '../vue/startsFragment.js'
import { isElement } from './elements.js'

/** The element behind a template ref. It checks `nodeType`, because `instanceof` fails across iframes. */
export function toElement(target: unknown): HTMLElement | undefined {
  const node = unrefElement(target as MaybeElement) as Node | null | undefined
  if (isElement(node)) return node
  // A comment before a component's root element makes the root a fragment.
  return (
    (node && startsFragment(node) && ((node as CharacterData).nextElementSibling as HTMLElement)) || undefined
  )
}

export type Container = HTMLElement | ShadowRoot | string

export function toContainer(given: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>) {
  const container = toValue(given)
  return (toElement(container) ?? container ?? undefined) as Container | undefined
}
