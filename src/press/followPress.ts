import { useEventListener } from '@vueuse/core'
import { effectScope } from 'vue'
import { windowOf } from '../dom/elements.js'
import { listen } from '../dom/listen.js'

export interface PressOptions {
  onMove?(event: PointerEvent): void
  /** It has been released, or else taken away: by a scroll, a menu or another window. */
  onEnd(event: Event, isReleased: boolean): void
}

/** Follows a `pointerdown` to its end, wherever that is. Returns the function that ends it sooner. */
export function followPress(press: PointerEvent, { onMove, onEnd }: PressOptions) {
  const frame = windowOf(press.target as Node)
  const scope = effectScope(true)
  const isOurs = ({ pointerId }: PointerEvent) => pointerId === press.pointerId

  function end(event: Event = press, isReleased = false) {
    if (!scope.active) return
    scope.stop()
    onEnd(event, isReleased)
  }

  scope.run(() => {
    listen(frame, 'pointermove', (event) => {
      if (!isOurs(event)) return
      // The release was missed, as under a context menu.
      if (event.isTrusted && !event.buttons) end(event)
      else onMove?.(event)
    })
    listen(frame, 'pointerup', (event) => isOurs(event) && end(event, true))
    listen(frame, 'pointercancel', (event) => isOurs(event) && end(event))
    useEventListener(frame, 'blur', (event) => end(event))
  })
  return () => end()
}

/** Whether a `pointerdown` is of the main button alone. With Control, a Mac makes that a right click. */
export const isMainPress = ({ button, ctrlKey }: PointerEvent) => !button && !ctrlKey
