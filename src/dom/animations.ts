/** Endless, paused and scroll-driven animations do not count: nothing could wait for them. */
const isRunning = (animation: Animation) =>
  animation.playState === 'running' && Number.isFinite(animation.effect?.getComputedTiming().endTime)

/** Vue's `<Transition>` sets its class two frames before anything moves. */
export const isAnimating = (element: Element) =>
  element.getAnimations().some(isRunning) || /-(enter|leave)-active/.test(element.className)

/** Makes transitions that began from a provisional place or side begin again from the real one. */
export function restartTransitions(outer: HTMLElement, inner: HTMLElement | undefined) {
  const transitions = (element?: Element) =>
    element?.getAnimations?.().some((each) => 'transitionProperty' in each)
  if (!transitions(outer) && !transitions(inner)) return

  const { display } = outer.style
  outer.style.display = 'none'
  outer.getBoundingClientRect()
  outer.style.display = display
  outer.getBoundingClientRect()
}
