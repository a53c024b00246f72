import { useEventListener, useResizeObserver } from '@vueuse/core'
import { onScopeDispose, watchPostEffect } from 'vue'
import { isHoverMove } from '../../src/hover/isHoverMove.js'
import { pollFrames } from '../../src/presence/animations.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import type { SelectModel } from './SelectModel.js'

export type ScrollDirection = 'up' | 'down'

/** The scrolling speed, in pixels per millisecond. */
const SPEED = 0.5

/**
 * Tracks whether a select's list can scroll in one direction. After a touch the arrows stay hidden, as the user can
 * swipe.
 */
export function useOverflow(select: SelectModel, direction: ScrollDirection) {
  const { picker } = select
  during(
    () => picker.popup.presence.isShowing && picker.anchoring.isPlaced && picker.list.root,
    (scroller) => {
      function read() {
        const { scrollTop, scrollHeight, clientHeight } = scroller
        const hidden = direction === 'up' ? scrollTop : scrollHeight - clientHeight - scrollTop
        select.overflow[direction] = picker.pointerType !== 'touch' && hidden >= 1
      }
      watchPostEffect(() => picker.list.registry.track() && read())
      useEventListener(scroller, 'scroll', read)
      useResizeObserver(scroller, read)
      onScopeDispose(() => (select.overflow[direction] = false))
    },
  )
}

const scrolling = new WeakSet<Element>()

/** An arrow may appear under a resting pointer, so only a real pointer move starts scrolling. */
const createHandlePointermove =
  (select: SelectModel, direction: ScrollDirection) => (event: PointerEvent) => {
    const arrow = event.currentTarget as HTMLElement
    if (!isHoverMove(event) || scrolling.has(arrow)) return
    scrolling.add(arrow)
    select.hover(undefined, event)
    let last = performance.now()

    pollFrames(arrow, () => {
      const now = performance.now()
      const isOver = !select.overflow[direction] || !arrow.matches(':hover')
      if (isOver) scrolling.delete(arrow)
      else
        select.picker.list.root?.scrollBy(0, (direction === 'up' ? -1 : 1) * Math.ceil((now - last) * SPEED))
      last = now
      return isOver
    })
  }

export function scrollArrowProps(select: SelectModel, direction: ScrollDirection, external: Props) {
  const own = {
    'aria-hidden': true,
    style: { position: 'absolute' },
    'data-direction': direction,
    'data-side': select.picker.anchoring.side,
    'data-visible': flag(select.overflow[direction]),
    onPointermove: createHandlePointermove(select, direction),
  }
  return mergeInto(own, external)
}
