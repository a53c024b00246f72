import { useEventListener } from '@vueuse/core'
import { onScopeDispose, watchEffect } from 'vue'
import { matches, pageOf } from '../dom/elements.js'
import { consume } from '../dom/events.js'
import { listen, listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeStyle } from '../dom/write.js'
import { isWithin, layerOn } from './stack.js'
import { foreignLayerOn } from './useIsCovered.js'

/** A toast that is displayed above the shield stays usable. */
const TOAST = '[aria-live],[role=status],[role=alert]'
const HOVERS = ['pointerover', 'pointerenter', 'mouseover', 'mouseenter'] as const

export interface ShieldOptions {
  surface: HTMLElement
  getBackdrop(): HTMLElement | undefined
  /** An element that the pointer can still use, such as the trigger. */
  getExempt(): HTMLElement | undefined
}

/**
 * Blocks the pointer from the page under a layer, by covering the page with an empty element: the shield. Setting
 * `pointer-events` or `inert` on the page instead would restyle all of it. The shield has no `z-index`, so that it
 * never covers a popup. Page elements that are displayed above the shield have their events stopped one by one.
 */
export function useShield({ surface, getBackdrop, getExempt }: ShieldOptions) {
  const layer = layerOn([surface])!
  const shield = pageOf(surface).createElement('div')
  writeStyle(shield, { position: 'fixed', inset: '0', margin: '0', 'pointer-events': 'auto' })
  unshadowed(getBackdrop() ?? surface).before(shield)
  onScopeDispose(() => shield.remove())

  const updateHole = () => writeStyle(shield, { 'clip-path': holeFor(getExempt(), shield) })
  watchEffect(updateHole)
  listen(shield, 'pointermove', updateHole)

  function isBlocked(event: Event) {
    const path = event.composedPath()
    if (path.includes(getExempt()!) || path.includes(getBackdrop()!)) return false
    if (path.some((node) => matches(node, TOAST)) && !path.includes(shield)) return false
    return !layerOn(path) && !isWithin(surface, path) && !foreignLayerOn(path, layer)
  }

  // `useOutsidePress` cancels blocked presses. A listener here would not run, because the press first closes the layer.
  layer.blocks = isBlocked
  onScopeDispose(() => (layer.blocks = undefined))
  for (const type of HOVERS)
    listenToPage(surface, type, (event) => isBlocked(event) && event.stopPropagation())
  // With Ctrl, the wheel zooms.
  const stopWheel = (event: WheelEvent) => isBlocked(event) && !event.ctrlKey && consume(event)
  useEventListener(pageOf(surface), 'wheel', stopWheel, { capture: true, passive: false })
}

/** The `clip-path` that leaves out an element's box. */
function holeFor(element: Element | undefined, shield: Element) {
  if (!element) return ''
  const { x, y, width, height } = unshadowed(element).getBoundingClientRect()
  const area = shield.getBoundingClientRect()
  const hole = `M${x - area.x} ${y - area.y}h${width}v${height}h${-width}z`
  return `path(evenodd, "M0 0H100000V100000H0z${hole}")`
}
