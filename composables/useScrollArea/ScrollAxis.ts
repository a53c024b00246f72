import { shallowReactive } from 'vue'
import { directionOf, windowOf } from '../../src/dom/elements.js'
import { startsAtFarEnd, type Axis } from '../../src/dom/scrolling.js'
import { pixels, writeStyle } from '../../src/dom/write.js'
import { clamp } from '../../src/number/steps.js'

/** The DOM's property names for each axis. */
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

/** The minimum length of a thumb, in pixels. A shorter one is too hard to press. */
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
  /** `range` is how many pixels the content can scroll. `travel` is how many the thumb moves over that range. */
  range = 0
  travel = 0
  /** How many pixels the content has scrolled from the left or the top. */
  position = 0
  /** `track` is the length available to the thumb. `share` is the fraction of the content that is visible. */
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

  /** How many pixels of content are hidden past the start edge and the end edge, in reading order. */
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

  /** Measures the thumb, because the app's CSS may have given it a different size from the one that we set. */
  readTravel() {
    const { scrollbar, thumb } = this.view
    if (scrollbar && thumb) this.travel = Math.max(0, this.track - thumb[this.names.outer])
  }

  readPosition(viewport: HTMLElement) {
    const { range } = this
    const offset = viewport[this.names.offset]
    // Safari scrolls past the ends, and a zoomed page stops a fraction of a pixel before them.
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
