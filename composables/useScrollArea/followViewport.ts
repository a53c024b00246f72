import { useEventListener, useMutationObserver, useResizeObserver, useTimeoutFn } from '@vueuse/core'
import { onScopeDispose, shallowRef, watchPostEffect } from 'vue'
import { adoptRules } from '../../src/dom/adoptRules.js'
import { windowOf } from '../../src/dom/elements.js'
import { listen } from '../../src/dom/listen.js'
import { queuePhases, runPhases } from '../../src/dom/phases.js'
import { stopInheriting } from '../../src/dom/stopInheriting.js'
import { trackDirection } from '../../src/dom/trackDirection.js'
import type { Scroller } from './Scroller.js'

/** Scrolling counts as finished after this many milliseconds without movement. */
const PAUSE = 500

/** Measures again whenever the viewport, its content or a scrollbar may have changed. */
export function useMeasures(scroller: Scroller, viewport: HTMLElement) {
  const { view, state, axes, options } = scroller
  const frames = windowOf(viewport)
  const childrenOf = () => [...viewport.children] as HTMLElement[]
  const children = shallowRef(childrenOf())
  let frame = 0

  /**
   * Waits for the next frame. Measuring may add or remove scrollbars, which inside a `ResizeObserver` callback causes a
   * loop error.
   */
  function layOutSoon() {
    frame ||= frames.requestAnimationFrame(() => {
      frame = 0
      runPhases(scroller.layOut(viewport))
    })
  }

  function onMutation(records: MutationRecord[]) {
    const own = records.filter(({ target }) => target === viewport)
    const hasNewChildren = own.some(({ type }) => type === 'childList')
    if (hasNewChildren) children.value = childrenOf()
    // Ignore changes to the viewport's own attributes, because we write to its style on every scroll.
    if (hasNewChildren || own.length < records.length) layOutSoon()
  }

  watchPostEffect(() => {
    void [
      axes.map(({ view }) => [view.scrollbar, view.thumb]),
      view.corner,
      state.cornerWidth,
      state.cornerHeight,
    ]
    void [trackDirection(viewport), JSON.stringify(options.overflowEdgeThreshold)]
    queuePhases(scroller.layOut(viewport))
  })
  useResizeObserver(
    () => [viewport, ...children.value, ...axes.map(({ view }) => view.scrollbar)],
    layOutSoon,
  )
  // Content that overflows a child of fixed size does not resize any observed element, so watch for mutations too.
  useMutationObserver(viewport, onMutation, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['style', 'class', 'hidden', 'open'],
  })
  for (const type of ['load', 'transitionend', 'animationend'] as const) listen(viewport, type, layOutSoon)
  onScopeDispose(() => frames.cancelAnimationFrame(frame))
}

/** Tracks the scroll position. `isScrolling` is set only when the user scrolls, not when a script does. */
export function useScrolling(scroller: Scroller, viewport: HTMLElement) {
  const { axes, state } = scroller
  const stop = () => axes.forEach(({ state }) => (state.isScrolling = false))
  const pause = useTimeoutFn(stop, PAUSE, { immediate: false })
  const afterInput = useTimeoutFn(() => {}, PAUSE, { immediate: false })

  function onScroll() {
    const before = axes.map(({ position }) => position)
    const isResized = axes.some((axis) => axis.rangeOf(viewport) !== axis.range)
    runPhases(isResized ? scroller.layOut(viewport) : scroller.follow(viewport))

    if (!(state.isHovered || scroller.isDragged || scroller.isScrolling || afterInput.isPending.value)) return
    axes.forEach((axis, index) => (axis.state.isScrolling ||= axis.position !== before[index]))
    pause.start()
  }

  useEventListener(viewport, 'scroll', onScroll, { passive: true })
  useEventListener(viewport, ['wheel', 'touchmove', 'keydown'], () => afterInput.start(), {
    passive: true,
    capture: true,
  })
  onScopeDispose(stop)
}

const VARIABLES = ['x-start', 'x-end', 'y-start', 'y-end'].map((edge) => `--scroll-area-overflow-${edge}`)
const prepared = new WeakSet<Window>()

/**
 * Does the styling that inline styles cannot: hides WebKit's native scrollbar, and stops our CSS variables from being
 * inherited.
 */
export function prepareViewport(viewport: HTMLElement) {
  const frame = windowOf(viewport)
  if (frame.CSS?.supports?.('scrollbar-width', 'none') === false) {
    viewport.toggleAttribute('data-plinth-viewport', true)
    adoptRules(viewport, 'scroll-area', '[data-plinth-viewport]::-webkit-scrollbar { display: none }')
  }

  if (prepared.has(frame)) return
  prepared.add(frame)
  for (const name of VARIABLES) stopInheriting(viewport, { name })
}
