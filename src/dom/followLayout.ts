import { autoUpdate, type ReferenceElement, type VirtualElement } from '@floating-ui/vue'
import { windowOf } from './elements.js'

/**
 * Calls `update` now, and whenever `anchor` moves or either element changes size. Returns the function that stops it.
 * `autoUpdate` would take the first report of each size for a change: two more updates and frames for every opening.
 */
export function followLayout(anchor: ReferenceElement, floating: HTMLElement, update: () => void) {
  const frames = windowOf(floating)
  let frame = 0
  let known: string

  function measure() {
    // The box has the fractions, and the offsets hold under a transform.
    const { width, height } = floating.getBoundingClientRect()
    return JSON.stringify([
      anchor.getBoundingClientRect(),
      width,
      height,
      floating.offsetWidth,
      floating.offsetHeight,
    ])
  }
  function refresh() {
    known = measure()
    update()
  }

  // jsdom has none.
  const observer: ResizeObserver | undefined =
    frames.ResizeObserver &&
    new frames.ResizeObserver(() => {
      if (measure() === known) return
      // The update may resize it again within this frame, which the browser would report as an error.
      observer!.unobserve(floating)
      frames.cancelAnimationFrame(frame)
      frame = frames.requestAnimationFrame(() => observer!.observe(floating))
      refresh()
    })
  const element = 'nodeType' in anchor ? anchor : (anchor as VirtualElement).contextElement
  for (const each of [element, floating]) if (each) observer?.observe(each)
  const stop = autoUpdate(anchor, floating, refresh, { elementResize: false })

  return () => {
    stop()
    observer?.disconnect()
    frames.cancelAnimationFrame(frame)
  }
}
