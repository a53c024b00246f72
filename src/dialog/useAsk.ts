import { nextTick, onScopeDispose, watch } from 'vue'
import { toElement } from '../dom/toElement.js'
import type { Popup } from '../popup/Popup.js'

/** Makes `ask`, which opens a popup and waits for the value that it closes with. */
export function useAsk(popup: Popup) {
  let answer: ((value?: unknown) => void) | undefined
  let isOver = false
  /** The end of an earlier question, which may still be animating out. */
  let lastEnd: unknown

  function settle() {
    const { closing } = popup
    answer?.(closing === lastEnd ? undefined : closing?.value)
    answer = undefined
  }

  watch(
    () => popup.open,
    (open) => open || settle(),
  )
  onScopeDispose(() => ((isOver = true), settle()), true)

  return (payload?: unknown, options?: { trigger?: unknown }) =>
    new Promise<unknown>((resolve) => {
      settle()
      lastEnd = popup.closing
      const element = toElement(options?.trigger)
      const trigger = element && popup.triggers.on([element])
      const content = payload === undefined && trigger ? undefined : { payload }
      if (isOver || !popup.request(true, { reason: 'imperative-action', trigger, content }))
        return resolve(undefined)
      answer = resolve
      // Its owner may not let it open.
      void nextTick(() => answer === resolve && !popup.open && settle())
    })
}
