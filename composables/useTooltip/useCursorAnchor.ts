import { onScopeDispose, shallowRef } from 'vue'
import type { Place } from '../../src/dom/events.js'
import { listen } from '../../src/dom/listen.js'
import { during } from '../../src/reactivity/effects.js'
import type { Tooltip } from './Tooltip.js'

/**
 * Anchors a hovered tooltip to the pointer, along the tracked axes. The anchor is kept after closing, for the exit
 * animation.
 */
export function useCursorAnchor({ popup, anchoring, options, hover }: Tooltip) {
  function follow(trigger: HTMLElement) {
    const pointer = shallowRef<Place>(hover.lastMove ?? (popup.view.cause!.event as PointerEvent))
    listen(trigger, 'pointermove', (event) => popup.open && (pointer.value = event))

    anchoring.state.spot = {
      contextElement: trigger,
      getBoundingClientRect() {
        const box = trigger.getBoundingClientRect()
        const axis = options.trackCursorAxis
        const [x, width] = axis === 'y' ? [box.x, box.width] : [pointer.value.clientX, 0]
        const [y, height] = axis === 'x' ? [box.y, box.height] : [pointer.value.clientY, 0]
        return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height }
      },
    }
    onScopeDispose(() => popup.open && (anchoring.state.spot = undefined))
  }

  const isTracking = () => (options.trackCursorAxis ?? 'none') !== 'none'
  during(
    () => popup.open && !popup.isHovered,
    () => (anchoring.state.spot = undefined),
    'sync',
  )
  during(() => popup.open && popup.isHovered && isTracking() && popup.triggerElement, follow)
}
