import { windowOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { dropBox } from '../dom/write.js'

/** Endless, paused and scroll-driven animations do not count: nothing could wait for them. */
const isRunning = (animation: Animation) =>
  animation.playState === 'running' && Number.isFinite(animation.effect?.getComputedTiming().endTime)

/** Vue's `<Transition>` sets its class two frames before anything moves. */
export const isAnimating = (element: Element) =>
  unshadowed(element).getAnimations?.().some(isRunning) ||
  /-(enter|leave)-active/.test(unshadowed(element).className)

/** Calls `isDone` in every frame until it returns true. Returns the function that stops it sooner. */
export function pollFrames(near: Element, isDone: () => boolean) {
  // VueUse's `useRafFn` would ask for one more frame after the last.
  const frames = windowOf(near)
  let frame = frames.requestAnimationFrame(function check() {
    if (!isDone()) frame = frames.requestAnimationFrame(check)
  })
  return () => frames.cancelAnimationFrame(frame)
}

export const isTransitioning = (element: Element | undefined) =>
  !!unshadowed(element)
    ?.getAnimations?.()
    .some((animation) => 'transitionProperty' in animation)

/** Makes what animates in `element` start afresh from its present styles, as if it had just been added. */
export function restartAnimations(element: HTMLElement) {
  dropBox(element)
  unshadowed(element).getBoundingClientRect()
}
