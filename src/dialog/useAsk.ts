import { nextTick, onScopeDispose, watch } from 'vue'
import { toElement } from '../dom/toElement.js'
import type { Popup } from '../popup/Popup.js'

/** Makes `ask`, which opens a popup and waits for the value that it closes with. */
export function useAsk(popup: Popup) {
  let resolvePending: ((value?: unknown) => void) | undefined
  let isDisposed = false
  /** How the popup closed before this `ask`. That exit may still be animating, and its value is not the new answer. */
  let previousClosing: unknown

  function settle() {
    const { closing } = popup
    resolvePending?.(closing === previousClosing ? undefined : closing?.value)
    resolvePending = undefined
  }

  watch(
    () => popup.open,
    (open) => open || settle(),
  )
  onScopeDispose(() => ((isDisposed = true), settle()), true)

  return (payload?: unknown, options?: { trigger?: unknown }) =>
    new Promise<unknown>((resolve) => {
      settle()
      previousClosing = popup.closing
      const element = toElement(options?.trigger)
      const trigger = element && popup.triggers.on([element])
      const content = payload === undefined && trigger ? undefined : { payload }
      if (isDisposed || !popup.request(true, { reason: 'imperative-action', trigger, content }))
        return resolve(undefined)
      resolvePending = resolve
      // The owner of `open` may refuse to open the popup.
      void nextTick(() => resolvePending === resolve && !popup.open && settle())
    })
}
