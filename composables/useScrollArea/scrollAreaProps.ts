import { isTouch } from '../../src/dom/events.js'
import { pixels } from '../../src/dom/write.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import type { ScrollAxis } from './ScrollAxis.js'
import { createHandleMousedown, createHandlePointerdown, createHandleWheel } from './scrollbarInput.js'
import type { Scroller } from './Scroller.js'

/**
 * Attributes that change while scrolling are written straight to the elements. A render reads them with `peek`, so that
 * scrolling causes no render.
 */
const slotProps = (scroller: Scroller, slot: 'root' | 'viewport' | 'content', own: Props, external: Props) =>
  mergeInto({ ref: slotRef(scroller.view, slot), ...peek(() => scroller.attributes), ...own }, external)

const createHandleHover =
  ({ state }: Scroller, isHovered: boolean) =>
  (event: PointerEvent) => {
    if (!isTouch(event)) state.isHovered = isHovered
  }

export function scrollAreaProps(scroller: Scroller, external: Props) {
  const { cornerWidth, cornerHeight } = scroller.state
  const own = {
    style: {
      position: 'relative',
      '--scroll-area-corner-width': pixels(cornerWidth),
      '--scroll-area-corner-height': pixels(cornerHeight),
    },
    onPointerenter: createHandleHover(scroller, true),
    onPointermove: createHandleHover(scroller, true),
    onPointerleave: createHandleHover(scroller, false),
  }
  return slotProps(scroller, 'root', own, external)
}

export function scrollViewportProps(scroller: Scroller, external: Props) {
  const scrolls = scroller.axes.some(({ state }) => state.hasOverflow)
  const own = { tabindex: scrolls ? 0 : -1, style: { overflow: 'scroll', scrollbarWidth: 'none' } }
  return slotProps(scroller, 'viewport', own, external)
}

export const scrollContentProps = (scroller: Scroller, external: Props) =>
  slotProps(scroller, 'content', { style: { minWidth: 'fit-content' } }, external)

const TRACKS = {
  x: { insetInlineStart: 0, insetInlineEnd: 'var(--scroll-area-corner-width)', bottom: 0 },
  y: { top: 0, bottom: 'var(--scroll-area-corner-height)', insetInlineEnd: 0 },
}

export function scrollbarProps(scroller: Scroller, axis: ScrollAxis, external: Props) {
  const own = {
    ref: slotRef(axis.view, 'scrollbar'),
    // Assistive technology scrolls the viewport directly, and does not need the scrollbar.
    'aria-hidden': true,
    'data-orientation': axis.orientation,
    ...peek(() => scroller.scrollbarAttributes(axis)),
    style: { position: 'absolute', touchAction: 'none', userSelect: 'none', ...TRACKS[axis.name] },
    onPointerdown: createHandlePointerdown(scroller, axis),
    onMousedown: createHandleMousedown(),
    onWheel: createHandleWheel(scroller),
  }
  return mergeInto(own, external)
}

export function scrollThumbProps(scroller: Scroller, axis: ScrollAxis, external: Props) {
  const { size } = axis.names
  const own = {
    ref: slotRef(axis.view, 'thumb'),
    'data-orientation': axis.orientation,
    ...peek(() => scroller.thumbAttributes(axis)),
    style: { [size]: `var(--scroll-area-thumb-${size})` },
  }
  return mergeInto(own, external)
}

const CORNER = {
  position: 'absolute',
  bottom: 0,
  insetInlineEnd: 0,
  width: 'var(--scroll-area-corner-width)',
  height: 'var(--scroll-area-corner-height)',
}

export function scrollCornerProps(scroller: Scroller, external: Props) {
  const own = {
    ref: slotRef(scroller.view, 'corner'),
    'aria-hidden': true,
    style: { ...CORNER },
    onWheel: createHandleWheel(scroller),
  }
  return mergeInto(own, external)
}
