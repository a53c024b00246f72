import { autoUpdate, type ReferenceElement } from '@floating-ui/vue'
import { useResizeObserver } from '@vueuse/core'
import { onScopeDispose, shallowRef } from 'vue'
import { windowOf } from '../dom/elements.js'
import { elementOf, findBlockingForm, measurableAnchor } from './measurableAnchor.js'

const UNTRACKED = { ancestorScroll: false, layoutShift: false }

export interface LayoutChangesOptions {
  anchor: ReferenceElement
  floating: HTMLElement
  /**
   * Whether to report when the anchor moves or resizes. Resizing of the window or the floating element is always
   * reported.
   */
  tracksAnchor: boolean
  onChange(): void
}

/**
 * Reports when a placement may be out of date. Returns a function to call on each placement, which records the layout.
 */
export function useLayoutChanges({ anchor, floating, tracksAnchor, onChange }: LayoutChangesOptions) {
  const anchorElement = elementOf(anchor)
  const observed = (tracksAnchor ? [anchorElement, floating] : [floating]) as HTMLElement[]
  const isPaused = shallowRef(false)
  let lastLayout: string | undefined

  function measure() {
    // The rectangle has fractions of pixels, and the offset sizes are not affected by transforms.
    const { width, height } = floating.getBoundingClientRect()
    const size = [width, height, floating.offsetWidth, floating.offsetHeight]
    return JSON.stringify([size, tracksAnchor && anchor.getBoundingClientRect()])
  }

  // `autoUpdate` would treat the observer's first report of each size as a change, and place twice more on every
  // opening.
  useResizeObserver(
    () => (isPaused.value ? [] : observed),
    () => {
      if (measure() === lastLayout) return
      // Placing may resize the popup again in this frame, which would cause a "ResizeObserver loop" error.
      isPaused.value = true
      windowOf(floating).requestAnimationFrame(() => (isPaused.value = false))
      onChange()
    },
  )
  // Floating UI cannot find the scroll containers inside a blocking form, so it has to check in every frame.
  const tracking = tracksAnchor ? { animationFrame: !!findBlockingForm(anchorElement) } : UNTRACKED
  const trackedFloating = findBlockingForm(floating) ? null : floating
  onScopeDispose(
    autoUpdate(measurableAnchor(anchor), trackedFloating, onChange, { elementResize: false, ...tracking }),
  )

  return () => void (lastLayout = measure())
}
