import { onScopeDispose, watch } from 'vue'
import { openPopups, ownerOf } from './openPopups.js'
import type { Popup } from './Popup.js'

/** Lists an open popup, and closes it when its trigger goes or the popup around its trigger closes. */
export function nesting(popup: Popup) {
  openPopups.push(popup)
  onScopeDispose(() => openPopups.splice(openPopups.indexOf(popup), 1))

  const owner = ownerOf(popup)
  watch(
    () => owner?.open,
    () =>
      popup.request(false, { reason: owner!.view.cause?.reason ?? 'none', event: owner!.view.cause?.event }),
  )
  watch(
    () => popup.triggerElement,
    (element) => element || popup.request(false, { reason: 'trigger-removed' }),
    { flush: 'post' },
  )
}
