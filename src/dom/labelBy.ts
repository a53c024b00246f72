import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose, watchEffect } from 'vue'
import { ensureId } from './ensureId.js'
import { writeAttributes } from './write.js'

const NAMES = ['aria-label', 'aria-labelledby']

/** Names `element` after another for as long as that one exists, except while the user has named it. */
export function labelBy(element: Element, getLabel: () => Element | undefined) {
  let own: string | undefined

  function write(label: Element | undefined) {
    const written = element.getAttribute('aria-labelledby')
    if (written !== null && written !== own) return
    own = element.hasAttribute('aria-label') ? undefined : ensureId(label ?? undefined)
    writeAttributes(element, { 'aria-labelledby': own })
  }

  watchEffect(() => write(getLabel()))
  useMutationObserver(element as HTMLElement, () => write(getLabel()), { attributeFilter: NAMES })
  onScopeDispose(() => write(undefined))
}
