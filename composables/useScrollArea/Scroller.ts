import { shallowReactive, type InjectionKey } from 'vue'
import type { Phases } from '../../src/dom/phases.js'
import { pixels, writeStyle } from '../../src/dom/write.js'
import { flag } from '../../src/props/flag.js'
import type { Orientation } from '../../src/types.js'
import { ScrollAxis } from './ScrollAxis.js'
import type { ScrollAreaOptions } from './useScrollArea.types.js'

export const SCROLL_AREA: InjectionKey<Scroller> = Symbol()

/** A scroll area's state: a viewport that scrolls natively, and the measurements for its scrollbars. */
export class Scroller {
  readonly view = shallowReactive<Partial<Record<'root' | 'viewport' | 'content' | 'corner', HTMLElement>>>(
    {},
  )
  readonly state = shallowReactive({ isHovered: false, cornerWidth: 0, cornerHeight: 0 })
  readonly x = new ScrollAxis('x')
  readonly y = new ScrollAxis('y')
  readonly axes = [this.x, this.y]
  isDragged = false

  constructor(readonly options: ScrollAreaOptions) {}

  get isScrolling() {
    return this.axes.some(({ state }) => state.isScrolling)
  }

  get hasCorner() {
    return this.axes.every(({ state }) => state.hasOverflow)
  }

  /** The data attributes that the root, the viewport and the content share. */
  get attributes() {
    const [x, y] = [this.x.state, this.y.state]
    return {
      'data-has-overflow-x': flag(x.hasOverflow),
      'data-has-overflow-y': flag(y.hasOverflow),
      'data-overflow-x-start': flag(x.overflowsStart),
      'data-overflow-x-end': flag(x.overflowsEnd),
      'data-overflow-y-start': flag(y.overflowsStart),
      'data-overflow-y-end': flag(y.overflowsEnd),
      'data-scrolling': flag(this.isScrolling),
    }
  }

  axisFor(orientation: Orientation | undefined) {
    return orientation === 'horizontal' ? this.x : this.y
  }

  thumbAttributes({ state }: ScrollAxis) {
    return { 'data-scrolling': flag(state.isScrolling) }
  }

  scrollbarAttributes(axis: ScrollAxis) {
    return { ...this.attributes, ...this.thumbAttributes(axis), 'data-hovering': flag(this.state.isHovered) }
  }

  /** Measures everything again. Call it when a size may have changed. */
  *layOut(viewport: HTMLElement): Phases {
    const { x, y, state } = this
    for (const axis of this.axes) axis.measure(viewport)
    const hasCorner = this.hasCorner && this.view.corner
    state.cornerWidth = (hasCorner && y.view.scrollbar?.offsetWidth) || 0
    state.cornerHeight = (hasCorner && x.view.scrollbar?.offsetHeight) || 0
    yield
    for (const axis of this.axes) axis.sizeThumb()
    yield
    for (const axis of this.axes) axis.readTravel()
    yield* this.follow(viewport)
  }

  /** Updates the thumbs and the overflow state from the scroll position. */
  *follow(viewport: HTMLElement) {
    for (const axis of this.axes) axis.readPosition(viewport)
    yield
    for (const axis of this.axes) {
      const { name, beyond, state } = axis
      state.overflowsStart = beyond.start > this.thresholdOf(`${name}Start`)
      state.overflowsEnd = beyond.end > this.thresholdOf(`${name}End`)
      axis.placeThumb()
      writeStyle(viewport, {
        [`--scroll-area-overflow-${name}-start`]: pixels(beyond.start),
        [`--scroll-area-overflow-${name}-end`]: pixels(beyond.end),
      })
    }
  }

  private thresholdOf(edge: `${'x' | 'y'}${'Start' | 'End'}`) {
    const given = this.options.overflowEdgeThreshold
    return Math.max(0, (typeof given === 'object' ? given?.[edge] : given) || 0)
  }
}
