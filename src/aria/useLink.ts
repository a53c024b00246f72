import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose, watchEffect } from 'vue'
import type { Link } from './links.js'
import { writeLink } from './writeLink.js'

/** Keeps a link on `element` up to date as its target and the user's attributes change, until the scope ends. */
export function useLink(element: HTMLElement, link: Link, getTarget: () => Element | undefined) {
  const { attribute, overriddenBy = attribute } = link
  let ownId: string | undefined

  function update() {
    ownId = writeLink(element, link, getTarget() ?? undefined, ownId)
  }

  watchEffect(update)
  useMutationObserver(element, update, { attributeFilter: [attribute, overriddenBy] })
  onScopeDispose(() => writeLink(element, link, undefined, ownId))
}
