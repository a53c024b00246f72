import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose, watchEffect } from 'vue'
import { ensureId } from './ensureId.js'
import { unshadowed } from './unshadowed.js'
import { writeAttributes } from './write.js'

/** Points an ARIA attribute at another element for as long as that exists, except while the user has set it or `rival`. */
export function linkTo(element: Element, name: string, getTarget: () => Element | undefined, rival = name) {
  let own: string | undefined

  function write(target: Element | undefined) {
    const written = unshadowed(element).getAttribute(name)
    if (written !== null && written !== own) return
    own =
      rival !== name && unshadowed(element).hasAttribute(rival) ? undefined : ensureId(target ?? undefined)
    writeAttributes(element, { [name]: own })
  }

  watchEffect(() => write(getTarget()))
  useMutationObserver(element as HTMLElement, () => write(getTarget()), { attributeFilter: [name, rival] })
  onScopeDispose(() => write(undefined))
}

/** Names `element` after another for as long as that one exists, except while the user has named it. */
export const labelBy = (element: Element, getLabel: () => Element | undefined) =>
  linkTo(element, 'aria-labelledby', getLabel, 'aria-label')
