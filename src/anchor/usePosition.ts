import type { ReferenceElement } from '@floating-ui/vue'
import { computed, onScopeDispose, shallowRef, triggerRef, watchEffect, watchPostEffect } from 'vue'
import { windowOf } from '../dom/elements.js'
import { overrideStyle, pixels, writeStyle } from '../dom/write.js'
import { during, peek } from '../reactivity/effects.js'
import type { Direction } from '../types.js'
import { warnOfUnknownPlacement, type Anchoring, type Placed } from './Anchoring.js'
import { place } from './place.js'
import { useLayoutChanges } from './useLayoutChanges.js'
import { useOffsets } from './useOffsets.js'

/** Unlike a hidden popup, a transparent one can still take focus. */
const TRANSPARENT: Record<string, string> = { opacity: '0' }
const HIDDEN: Record<string, string> = { visibility: 'hidden' }

export interface PositioningOptions {
  positioner: HTMLElement
  anchoring: Anchoring
  getAnchor(): ReferenceElement | undefined
  getArrow(): HTMLElement | undefined
  getDir(): Direction
  /** Runs before each placement, and tells whether to go ahead with it. */
  prepare(anchor: ReferenceElement): boolean
  onFirstPlacement(): void
}

/**
 * Keeps the positioner at its anchor. Results are written directly to the elements, because `useFloating` would
 * re-render all of the popup's content. They arrive in microtasks, and so before the next paint.
 */
export function usePosition(options: PositioningOptions) {
  const { positioner, anchoring, getAnchor, getArrow, getDir, prepare, onFirstPlacement } = options
  const { state } = anchoring
  const anchor = computed(getAnchor)
  const tracksAnchor = computed(() => !anchoring.option('disableAnchorTracking'))
  const changes = shallowRef()
  const update = () => triggerRef(changes)
  const offsets = useOffsets((key) => anchoring.option(key), update)

  function follow({ anchor, tracksAnchor }: { anchor: ReferenceElement; tracksAnchor: boolean }) {
    const recordLayout = useLayoutChanges({ anchor, floating: positioner, tracksAnchor, onChange: update })

    watchPostEffect(async (onCleanup) => {
      let isOutdated = false
      onCleanup(() => (isOutdated = true))
      // A new container has different coordinates, so depend on the container too.
      void [changes.value, anchoring.container]

      const canPlace = peek(() => prepare(anchor))
      // Measuring a virtual anchor here also makes this effect depend on the state that the anchor reads.
      recordLayout()
      if (!canPlace) return
      const scene = { anchor, positioner, arrow: getArrow(), dir: getDir() }
      const placed = await (anchoring.placeOver?.(positioner) ?? place(scene, anchoring, offsets))
      if (!isOutdated) apply(placed)
    })
  }

  function apply(placed: Placed) {
    const wasPlaced = anchoring.isPlaced
    const ratio = windowOf(positioner).devicePixelRatio
    const snap = (length: number) => pixels(Math.round(length * ratio) / ratio)

    // `translate` leaves `transform` to the user's animations.
    writeStyle(positioner, { translate: `${snap(placed.x)} ${snap(placed.y)}` })
    anchoring.settle(placed.outcome)
    if (!wasPlaced) onFirstPlacement()
  }

  /**
   * The style that hides the positioner, if any. It is hidden until it first has an anchor, but not if that is removed
   * later.
   */
  function getHidingStyle() {
    if (!anchoring.isPlaced && !anchor.value) return TRANSPARENT
    return anchoring.isAnchorHidden && anchoring.option('hideWhenDetached') && HIDDEN
  }

  during(() => anchor.value && { anchor: anchor.value, tracksAnchor: tracksAnchor.value }, follow)
  during(getHidingStyle, (style) => onScopeDispose(overrideStyle(positioner, style)))
  onScopeDispose(() => (state.outcome = state.uncentered = undefined))
  if (process.env.NODE_ENV !== 'production') watchEffect(() => warnOfUnknownPlacement(anchoring))
}
