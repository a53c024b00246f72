import { useResizeObserver } from '@vueuse/core'
import { onScopeDispose, watch } from 'vue'
import { pageOf, windowOf } from '../../src/dom/elements.js'
import { listen } from '../../src/dom/listen.js'
import type { Axis } from '../../src/dom/scrolling.js'
import { stopInheriting } from '../../src/dom/stopInheriting.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { pixels } from '../../src/dom/write.js'
import { useSlotVariables } from '../../src/popup/slotProps.js'
import { during } from '../../src/reactivity/effects.js'
import { axisOf, signOf } from '../../src/swipe/directions.js'
import { Drawer } from './Drawer.js'

/** Measures a visible drawer whenever the drawer or the window changes size. */
export function useDrawerLayout(drawer: Drawer, content: HTMLElement) {
  const { view } = drawer.popup
  const html = pageOf(content).documentElement

  function measure() {
    // While a nested drawer is showing, CSS may give this drawer the height of that one. Keep the earlier measurement.
    if (isUnderDrawer(drawer) && drawer.layout.value) return
    drawer.layout.value = {
      height: unshadowed(content).offsetHeight,
      drawer:
        axisOf(drawer.direction) === 'y' ? unshadowed(content).offsetHeight : unshadowed(content).offsetWidth,
      viewport: unshadowed(view.viewport)?.offsetHeight || html.clientHeight,
      rem: parseFloat(windowOf(html).getComputedStyle(html).fontSize) || 16,
    }
  }

  watch([() => drawer.direction, () => isUnderDrawer(drawer)], measure, { immediate: true, flush: 'post' })
  useResizeObserver(content, () => drawer.popup.open && measure())
  listen(windowOf(html), 'resize', measure)
  onScopeDispose(() => (drawer.layout.value = undefined))
}

/** Whether a nested drawer is showing, which includes its exit animation. */
const isUnderDrawer = ({ children }: Drawer) => [...children].some((child) => child instanceof Drawer)

const LENGTH = { syntax: '<length>', initialValue: '0px' }

const NOT_INHERITED = [
  { name: '--drawer-swipe-movement-x', ...LENGTH },
  { name: '--drawer-swipe-movement-y', ...LENGTH },
  { name: '--drawer-snap-point-offset', ...LENGTH },
  { name: '--drawer-swipe-progress', syntax: '<number>', initialValue: '0' },
  { name: '--drawer-swipe-strength', syntax: '<number>', initialValue: '1' },
]

/** Writes a drawer's position as CSS variables, so that a swipe causes no render. */
export function useDrawerVariables(drawer: Drawer) {
  const { popup, swipe } = drawer
  const getStrength = () => `${swipe.strength ?? 1}`
  let offset = 0

  during(
    () => popup.view.popup,
    (content) => NOT_INHERITED.forEach((variable) => stopInheriting(content, variable)),
    'sync',
  )

  useSlotVariables(popup, 'popup', () => {
    const { direction, drawersAbove, layout } = drawer
    const sign = signOf(direction)
    const along = (axis: Axis) => pixels(axisOf(direction) === axis ? sign * drawer.movement : 0)
    // Closing resets the snap point. Keep the last offset, so that the drawer does not jump during its exit.
    if (popup.open) offset = drawer.offset

    return {
      '--drawer-swipe-movement-x': along('x'),
      '--drawer-swipe-movement-y': along('y'),
      '--drawer-snap-point-offset': pixels(sign * offset),
      '--drawer-swipe-progress': `${drawersAbove[0]?.progress ?? 0}`,
      '--drawer-swipe-strength': getStrength(),
      '--nested-drawers': `${drawersAbove.length}`,
      // At other times the variable is unset, so that `height: var(--drawer-height, auto)` follows the content.
      '--drawer-height': pixels(isUnderDrawer(drawer) || !popup.open ? layout.value?.height : undefined),
      '--drawer-frontmost-height': pixels((drawersAbove.at(-1) ?? drawer).layout.value?.height),
    }
  })
  useSlotVariables(popup, 'backdrop', () => ({
    '--drawer-swipe-progress': `${drawer.progress}`,
    '--drawer-swipe-strength': getStrength(),
  }))
}
