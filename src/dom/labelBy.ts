import { watchEffect } from 'vue'
import { ensureId } from './ensureId.js'

/** Names `element` after another for as long as that one exists, unless the user has named it. */
export function labelBy(element: Element, getLabel: () => Element | undefined) {
  if (element.matches('[aria-label],[aria-labelledby]')) return
  watchEffect((onCleanup) => {
    const id = ensureId(getLabel())
    if (!id) return
    element.setAttribute('aria-labelledby', id)
    onCleanup(() => element.removeAttribute('aria-labelledby'))
  })
}
