import { directionOf, pageOf, styleOf } from '../../src/dom/elements.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { Extent, HandleMove } from './moveHandle.js'
import type { Panel } from './Panel.js'
import { equalShare, scalePercentages, sum, toPixels, writeSize, type Size, type Units } from './sizes.js'

const AXES = {
  horizontal: { size: 'width', client: 'clientWidth', sides: ['left', 'right'] },
  vertical: { size: 'height', client: 'clientHeight', sides: ['top', 'bottom'] },
} as const

const pixelsOf = (style: CSSStyleDeclaration, names: string[]) =>
  sum(names.map((name) => parseFloat(style.getPropertyValue(name)) || 0))

/** The panels as the browser has laid them out at one moment, in pixels that no transform has scaled. */
export class Layout {
  readonly extents: Extent[]
  /** In the model, the panels' percentages add up to 100. So they are of the room that the handles leave. */
  readonly units: Units
  private readonly sizes: (Size | undefined)[]

  constructor(
    private readonly root: HTMLElement,
    private readonly orientation: keyof typeof AXES,
    private readonly panels: readonly Panel[],
    sizeOf: (panel: Panel) => Size | undefined,
  ) {
    const { size, client, sides } = AXES[orientation]
    const paddings = sides.map((side) => `padding-${side}`)
    const edges = [...paddings, ...sides.map((side) => `border-${side}-width`)]
    const inner = unshadowed(root)[client] - pixelsOf(styleOf(root), paddings)
    const rem = pixelsOf(styleOf(pageOf(root).documentElement), ['font-size'])
    const limitUnits = { px: 1, rem, '%': inner / 100 }

    this.extents = panels.map(({ view, options, collapsed, collapsedSize }) => {
      const style = styleOf(view.element!)
      const min = Math.max(toPixels(options.minSize, limitUnits) ?? 0, pixelsOf(style, edges))
      return {
        size: pixelsOf(style, [size]),
        min,
        max: Math.max(toPixels(options.maxSize, limitUnits) ?? Infinity, min),
        collapsedSize: options.collapsible ? toPixels(collapsedSize, limitUnits) : undefined,
        isCollapsed: collapsed,
      }
    })
    this.units = { ...limitUnits, '%': sum(this.extents.map(({ size }) => size)) / 100 }
    this.sizes = panels.map(sizeOf)
  }

  /** True if the splitter is not displayed. */
  get isEmpty() {
    return !this.units['%']
  }

  /** How many pixels of the viewport the end of a panel moves by, when the panel grows by one. */
  get scale() {
    const { size } = AXES[this.orientation]
    const seen = sum(this.panels.map(({ view }) => unshadowed(view.element!).getBoundingClientRect()[size]))
    const isReversed = this.orientation === 'horizontal' && directionOf(this.root) === 'rtl'
    return ((isReversed ? -1 : 1) * seen) / (this.units['%'] * 100)
  }

  /** A number of pixels in a panel's own unit. */
  inUnitOf(index: number, pixels: number): Size {
    const unit = this.sizes[index]?.unit ?? '%'
    return { amount: pixels / this.units[unit], unit }
  }

  /** The model after a move. A collapsed panel keeps the size that it will expand to, and the others leave room for it. */
  modelAfter({ sizes: pixels, expands }: HandleMove) {
    const isOpen = (index: number) => index === expands || !this.extents[index]!.isCollapsed
    const share = equalShare(pixels.length)
    const sizes = pixels.map((each, index) =>
      isOpen(index) ? this.inUnitOf(index, each) : (this.sizes[index] ?? share),
    )
    const reserved = sum(sizes.map(({ amount, unit }, index) => amount * this.units[unit] - pixels[index]!))
    return scalePercentages(sizes, isOpen, -reserved / this.units['%']).map(writeSize)
  }
}
