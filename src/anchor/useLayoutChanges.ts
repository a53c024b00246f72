import { autoUpdate, type ReferenceElement } from '@floating-ui/vue'
import { useResizeObserver } from '@vueuse/core'
import { onScopeDispose, shallowRef } from 'vue'
import { windowOf } from '../dom/elements.js'
import { elementOf, findBlockingForm, measurableAnchor } from './measurableAnchor.js'

const UNTRACKED = { ancestorScroll: false, layoutShift: false }

export interface LayoutChangesOptions {
  anchor: ReferenceElement
  floating: HTMLElement
  /** Whether the anchor's moving and resizing count. The window's and the floating element's always do. */
  tracksAnchor: boolean
  onChange(): void
}

/** Reports when a placement may be out of date. Call the function that it returns with each placement. */
export function useLayoutChanges({ anchor, floating, tracksAnchor, onChange }: LayoutChangesOptions) {
  const anchorElement = elementOf(anchor)
  const observed = (tracksAnchor ? [anchorElement, floating] : [floating]) as HTMLElement[]
  const isPaused = shallowRef(false)
  let known: string | undefined

  function measure() {
    // The box has the fractions, and the offsets hold under a transform.
    const { width, height } = floating.getBoundingClientRect()
    const size = [width, height, floating.offsetWidth, floating.offsetHeight]
    return JSON.stringify([size, tracksAnchor && anchor.getBoundingClientRect()])
  }

  // `autoUpdate` would take the first report of each size for a change: two more placements for every opening.
  useResizeObserver(
    () => (isPaused.value ? [] : observed),
    () => {
      if (measure() === known) return
      // Placing may resize it again within this frame, which the browser would report as an error.
      isPaused.value = true
      windowOf(floating).requestAnimationFrame(() => (isPaused.value = false))
      onChange()
    },
  )
  // Floating UI cannot find the boxes that scroll inside a form which blocks its walk, so it looks in every frame.
  const tracking = tracksAnchor ? { animationFrame: !!findBlockingForm(anchorElement) } : UNTRACKED
  const walked = findBlockingForm(floating) ? null : floating
  onScopeDispose(
    autoUpdate(measurableAnchor(anchor), walked, onChange, { elementResize: false, ...tracking }),
  )

  return () => void (known = measure())
}
