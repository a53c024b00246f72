import { useEventListener } from '@vueuse/core'
import { effectScope, type EffectScope } from 'vue'
import { windowOf } from '../dom/elements.js'
import type { Place } from '../dom/events.js'
import { listen } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'

/** The bit of `event.buttons` for the left mouse button, a finger or a pen's tip. */
const MAIN_BUTTON = 1

/** A movement or a velocity, along each axis of the viewport. */
export interface Motion {
  x: number
  y: number
}

export interface FollowPointerOptions {
  /** `moved` is the distance in pixels from where the press began. */
  onMove(event: PointerEvent, moved: Motion): void
  /** Called once. `isReleased` is false if the press was cancelled, for example by a scroll or a context menu. */
  onEnd(event: Event, isReleased: boolean): void
  /** Keeps following when the window loses focus. By default that cancels the press. */
  ignoresBlur?: boolean
}

export interface FollowedPointer {
  /** Lasts as long as the press, so put extra listeners and clean-up in it. Stopping it does not call `onEnd`. */
  scope: EffectScope
  /** Sends the pointer's events to `element`, so that an iframe under the pointer cannot take them. */
  capture(element: Element): void
  /** Ends the press early, and calls `onEnd`. */
  cancel(event?: Event): void
}

export const motionBetween = (from: Place, to: Place): Motion => ({
  x: to.clientX - from.clientX,
  y: to.clientY - from.clientY,
})

/** Follows a `pointerdown` of the main button, anywhere in the window, until it is released or cancelled. */
export function followPointer(
  press: PointerEvent,
  { onMove, onEnd, ignoresBlur }: FollowPointerOptions,
): FollowedPointer {
  const frame = windowOf(press.target as Node)
  const scope = effectScope(true)
  const isSamePointer = ({ pointerId }: PointerEvent) => pointerId === press.pointerId

  function end(event: Event, isReleased: boolean) {
    if (!scope.active) return
    scope.stop()
    onEnd(event, isReleased)
  }

  const cancel = (event: Event = press) => end(event, false)

  function capture(element: Element) {
    // Capturing throws for an event from a script, which has no real pointer, and for a removed element.
    if (press.isTrusted && unshadowed(element).isConnected)
      unshadowed(element).setPointerCapture(press.pointerId)
  }

  scope.run(() => {
    listen(frame, 'pointermove', (event) => {
      if (!isSamePointer(event)) return
      // The main button is up, but no `pointerup` came: a context menu took it, or another button is still down.
      if (event.isTrusted && !(event.buttons & MAIN_BUTTON)) cancel(event)
      else onMove(event, motionBetween(press, event))
    })
    listen(frame, 'pointerup', (event) => isSamePointer(event) && end(event, true))
    listen(frame, 'pointercancel', (event) => isSamePointer(event) && cancel(event))
    if (!ignoresBlur) useEventListener(frame, 'blur', cancel)
  })
  return { scope, capture, cancel }
}

/** Whether a `pointerdown` is of the main button, without Control. On a Mac, Control makes it a right click. */
export const isMainPress = ({ button, ctrlKey }: PointerEvent) => !button && !ctrlKey
