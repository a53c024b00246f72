import { shallowReactive } from 'vue'
import { directionOf, windowOf } from '../../src/dom/elements.js'
import { startsAtFarEnd, type Axis } from '../../src/dom/scrolling.js'
import { pixels, writeStyle } from '../../src/dom/write.js'
import { clamp } from '../../src/number/steps.js'

/** The names that the DOM has for each axis. */
const AXES = {
  x: {
    size: 'width',
    sides: ['left', 'right'],
    offset: 'scrollLeft',
    shown: 'clientWidth',
    whole: 'scrollWidth',
    outer: 'offsetWidth',
    pointer: 'clientX',
  },
  y: {
    size: 'height',
    sides: ['top', 'bottom'],
    offset: 'scrollTop',
    shown: 'clientHeight',
    whole: 'scrollHeight',
    outer: 'offsetHeight',
    pointer: 'clientY',
  },
} as const

/** Pixels below which a thumb is too hard to hit. */
const SMALLEST_THUMB = 16

/** How far a viewport scrolls along one axis, and the scrollbar that shows it. */
export class ScrollAxis {
  readonly view = shallowReactive<{ scrollbar?: HTMLElement; thumb?: HTMLElement }>({})
  readonly state = shallowReactive({
    hasOverflow: false,
    overflowsStart: false,
    overflowsEnd: false,
    isScrolling: false,
  })
  /** How far the content can move, and how far the thumb does for that. */
  range = 0
  travel = 0
  /** The distance that it has scrolled from the left or the top. */
  position = 0
  /** The room for the thumb, and the share of the content that shows. */
  private track = 0
  private share = 1
  private isReversed = false
  private isMirrored = false

  constructor(readonly name: Axis) {}

  get names() {
    return AXES[this.name]
  }

  get orientation() {
    return this.name === 'x' ? 'horizontal' : 'vertical'
  }

  /** The pixels that lie beyond the edge where reading starts, and beyond the other. */
  get beyond() {
    const { position, range } = this
    return this.isMirrored
      ? { start: range - position, end: position }
      : { start: position, end: range - position }
  }

  rangeOf(viewport: HTMLElement) {
    return Math.max(0, viewport[this.names.whole] - viewport[this.names.shown])
  }

  measure(viewport: HTMLElement) {
    this.range = this.rangeOf(viewport)
    this.isReversed = startsAtFarEnd(windowOf(viewport).getComputedStyle(viewport), this.name)
    this.isMirrored = this.name === 'x' && directionOf(viewport) === 'rtl'
    this.state.hasOverflow = this.range > 0

    const { scrollbar, thumb } = this.view
    if (!scrollbar || !thumb) return
    const { shown, whole } = this.names
    this.track = scrollbar[shown] - this.bothSides(scrollbar, 'padding') - this.bothSides(thumb, 'margin')
    this.share = viewport[shown] / viewport[whole] || 1
  }

  sizeThumb() {
    const { scrollbar, thumb } = this.view
    const length = clamp(Math.round(this.track * this.share), SMALLEST_THUMB, Math.max(0, this.track))
    if (scrollbar && thumb)
      writeStyle(scrollbar, { [`--scroll-area-thumb-${this.names.size}`]: pixels(length) })
  }

  /** CSS may have given the thumb another size. */
  readTravel() {
    const { scrollbar, thumb } = this.view
    if (scrollbar && thumb) this.travel = Math.max(0, this.track - thumb[this.names.outer])
  }

  readPosition(viewport: HTMLElement) {
    const { range } = this
    const offset = viewport[this.names.offset]
    // Safari scrolls past the ends, and a zoomed page stops a fraction short of them.
    const position = clamp(this.isReversed ? range + offset : offset, 0, range)
    this.position = position < 1 ? 0 : range - position < 1 ? range : position
  }

  placeThumb() {
    const { thumb } = this.view
    const along = (this.travel * this.position) / this.range || 0
    const shift = pixels(this.isMirrored ? along - this.travel : along)
    if (thumb) writeStyle(thumb, { transform: `translate${this.name.toUpperCase()}(${shift})` })
  }

  private bothSides(element: HTMLElement, property: 'padding' | 'margin') {
    // For a right-to-left thumb, WebKit's `getComputedStyle` counts the free space as a margin.
    const read = (name: string) =>
      element.computedStyleMap?.().get(name) ??
      windowOf(element).getComputedStyle(element).getPropertyValue(name)
    const [a, b] = this.names.sides.map((side) => parseFloat(`${read(`${property}-${side}`)}`) || 0)
    return a! + b!
  }
}
