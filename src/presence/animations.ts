import { windowOf } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { dropBox } from '../dom/write.js'

/** Endless, paused and scroll-driven animations do not count, because they may never end. */
const isRunning = (animation: Animation) =>
  animation.playState === 'running' && Number.isFinite(animation.effect?.getComputedTiming().endTime)

/** The class check is for Vue's `<Transition>`, which sets its class two frames before the animation starts. */
export const isAnimating = (element: Element) =>
  unshadowed(element).getAnimations?.().some(isRunning) ||
  /-(enter|leave)-active/.test(unshadowed(element).className)

/** Calls `isDone` in every frame until it returns true. Returns a function that stops the polling early. */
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

/** Restarts the animations in `element` from its current styles, as if it had just been added to the document. */
export function restartAnimations(element: HTMLElement) {
  dropBox(element)
  unshadowed(element).getBoundingClientRect()
}
