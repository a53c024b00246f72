import { useEventListener, useResizeObserver } from '@vueuse/core'
import { onScopeDispose, watchPostEffect } from 'vue'
import { isHoverMove } from '../../src/hover/isHoverMove.js'
import { pollFrames } from '../../src/presence/animations.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import type { SelectModel } from './SelectModel.js'

export type ScrollWay = 'up' | 'down'

/** Pixels a millisecond. */
const SPEED = 0.5

/** Keeps track of whether a select's list can scroll one way, while that is rendered. A finger needs no arrows. */
export function useOverflow(select: SelectModel, way: ScrollWay) {
  during(
    () => select.popup.presence.isShowing && select.anchoring.isPlaced && select.list.element,
    (scroller) => {
      function read() {
        const { scrollTop, scrollHeight, clientHeight } = scroller
        const hidden = way === 'up' ? scrollTop : scrollHeight - clientHeight - scrollTop
        select.overflow[way] = select.pointerType !== 'touch' && hidden >= 1
      }
      watchPostEffect(() => select.list.registry.track() && read())
      useEventListener(scroller, 'scroll', read)
      useResizeObserver(scroller, read)
      onScopeDispose(() => (select.overflow[way] = false))
    },
  )
}

const scrolling = new WeakSet<Element>()

/** Only a pointer that has moved there scrolls: an arrow may appear under one that rests. */
const createHandlePointermove = (select: SelectModel, way: ScrollWay) => (event: PointerEvent) => {
  const arrow = event.currentTarget as HTMLElement
  if (!isHoverMove(event) || scrolling.has(arrow)) return
  scrolling.add(arrow)
  select.hover(undefined, event)
  let last = performance.now()

  pollFrames(arrow, () => {
    const now = performance.now()
    const isOver = !select.overflow[way] || !arrow.matches(':hover')
    if (isOver) scrolling.delete(arrow)
    else select.list.element?.scrollBy(0, (way === 'up' ? -1 : 1) * Math.ceil((now - last) * SPEED))
    last = now
    return isOver
  })
}

export function scrollArrowProps(select: SelectModel, way: ScrollWay, external: Props) {
  const own = {
    'aria-hidden': true,
    style: { position: 'absolute' },
    'data-direction': way,
    'data-side': select.anchoring.side,
    'data-visible': flag(select.overflow[way]),
    onPointermove: createHandlePointermove(select, way),
  }
  return mergeInto(own, external)
}
