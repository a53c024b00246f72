import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose, watchEffect } from 'vue'
import type { Link } from './links.js'
import { writeLink } from './writeLink.js'

/** Keeps a link on `element` up to date as its target, that target's id and the user's attributes change, until the scope ends. */
export function useLink(element: HTMLElement, link: Link, getTarget: () => HTMLElement | undefined) {
  const { attribute, overriddenBy = attribute } = link
  let ownId: string | undefined

  function update() {
    ownId = writeLink(element, link, getTarget() ?? undefined, ownId)
  }

  watchEffect(update)
  useMutationObserver(() => [element, getTarget()], update, {
    attributeFilter: [attribute, overriddenBy, 'id'],
  })
  onScopeDispose(() => writeLink(element, link, undefined, ownId))
}
