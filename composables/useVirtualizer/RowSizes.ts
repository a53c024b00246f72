import type { Virtualizer } from '@tanstack/vue-virtual'
import { styleOf } from '../../src/dom/elements.js'
import type { Mounting } from '../../src/reactivity/Mounting.js'
import type { RowLayout } from './RowLayout.js'
import type { VirtualizerOptions } from './useVirtualizer.types.js'

const DEFAULT_SIZE = 32

interface Rows {
  readonly engine: Virtualizer<HTMLElement, HTMLElement>
  readonly layout: RowLayout
}

/** A row's height. It keeps fractions, and ignores the transform of an entry animation. A hidden row has none. */
const heightOf = (row: HTMLElement) => parseFloat(styleOf(row).height) || undefined

/** The heights of a virtual list's rows: estimated at first, and measured once they are rendered. */
export class RowSizes {
  /**
   * The height that the first rows all had. It replaces a fixed estimate, because each row that differs from its
   * estimate makes the engine add up all the rows under it again.
   */
  private usual?: number
  private hasMeasured = false
  private readonly known = new WeakSet<Element>()
  private readonly fresh: HTMLElement[] = []

  constructor(
    private readonly rows: Rows,
    private readonly options: VirtualizerOptions,
    private readonly mounting: Mounting,
  ) {}

  /** Returns the function that estimates a row's height. The engine calls it for every row, so it reads no props. */
  createEstimate() {
    const { estimateSize = DEFAULT_SIZE } = this.options
    const { entries } = this.rows.layout
    return (place: number) => {
      const size =
        typeof estimateSize === 'function' ? estimateSize(entries[place]) : (this.usual ?? estimateSize)
      return size > 0 ? Number(size) : DEFAULT_SIZE
    }
  }

  /** Answers the engine. While Vue renders, nothing is measured, which would lay out the page for each row. */
  measure(row: HTMLElement, hasResized: boolean) {
    const { engine } = this.rows
    const place = engine.indexFromElement(row)
    return (
      (hasResized ? heightOf(row) : undefined) ??
      engine.measurementsCache[place]?.size ??
      engine.options.estimateSize(place)
    )
  }

  /** Called with each row's element as it renders, and with nothing when a row is removed. */
  follow(row: HTMLElement | undefined) {
    this.rows.engine.measureElement(row ?? null)
    if (!row || this.known.has(row)) return
    this.known.add(row)
    this.fresh.push(row)
    this.mounting.after(this.measureFresh)
  }

  /** The engine keeps each measured key for good, and a key may be one of the app's objects. */
  forgetRemoved() {
    const { engine, layout } = this.rows
    for (const key of engine.itemSizeCache.keys())
      if (Object(key) === key && layout.placeOf(key) === undefined) engine.itemSizeCache.delete(key)
  }

  /** New rows are measured before they are painted. The engine's observer reports later changes, a frame after them. */
  private readonly measureFresh = () => {
    const { engine, layout } = this.rows
    const measured = this.fresh.splice(0).flatMap((row) => {
      const height = heightOf(row)
      return height ? { place: engine.indexFromElement(row), height } : []
    })
    const heights = new Set(
      measured.filter(({ place }) => layout.indexAt(place) >= 0).map(({ height }) => height),
    )
    if (!this.hasMeasured && heights.size === 1 && !engine.scrollOffset) [this.usual] = heights
    this.hasMeasured ||= heights.size > 0
    for (const { place, height } of measured) engine.resizeItem(place, height)
  }
}
