import { elementScroll, useVirtualizer, type Virtualizer } from '@tanstack/vue-virtual'
import { computed, shallowRef, type Ref } from 'vue'
import type { ItemIndex } from '../../src/collection/ItemIndex.js'
import type { VirtualView } from '../../src/collection/ItemList.js'
import type { VirtualSource } from '../../src/collection/listOwner.js'
import { isElement, reveal } from '../../src/dom/elements.js'
import { revealWithin } from '../../src/dom/scrolling.js'
import { stableComputed } from '../../src/reactivity/stableComputed.js'
import { leavesOf } from '../../src/selection/valueText.js'
import { EntryIndex } from './EntryIndex.js'
import { RowLayout } from './RowLayout.js'
import { ASSUMED_VIEW, createObservers, type Scroller } from './scroller.js'
import type { VirtualizerOptions } from './useVirtualizer.types.js'

const DEFAULT_SIZE = 32
const DEFAULT_OVERSCAN = 5
const NONE: readonly unknown[] = []

/** Which of a list's rows are rendered, and where. TanStack Virtual measures them and follows the scrolling. */
export class VirtualList implements VirtualView {
  /** The element around the rows, which is as tall as all of them. */
  readonly root = shallowRef<HTMLElement>()
  readonly scroller = shallowRef<Scroller>()
  /** How far the rows start from the top of what scrolls. */
  readonly margin = shallowRef(0)
  readonly data: ItemIndex<unknown>
  private readonly engineRef: Ref<Virtualizer<HTMLElement, HTMLElement>>

  private readonly items = computed((): readonly unknown[] => {
    const items = this.source.getItems() ?? NONE
    return Array.isArray(items) ? items : Object.entries(items).map(([value, label]) => ({ value, label }))
  })
  private readonly leaves = computed(() => leavesOf(this.items.value))
  private readonly currentLayout = computed(() => new RowLayout(this.items.value, this.data))
  /** The engine measures all rows anew whenever this function is another. */
  private readonly getItemKey = computed(() => {
    const { keys } = this.layout
    return (place: number) => keys[place] as string
  })

  /** The places in and near the view, those of the rows that hold focus or the tab stop, and their headings. */
  readonly places = stableComputed(() => {
    const { layout, source } = this
    const kept = [source.list.highlight.current, source.getTabStop?.()].flatMap(
      (key) => layout.placeOf(key) ?? [],
    )
    const near = [...this.placesInView, ...kept].filter((place) => place < layout.keys.length)
    return [...new Set(near.flatMap((place) => [layout.headingOf(place) ?? place, place]))].sort(
      (a, b) => a - b,
    )
  })

  constructor(
    readonly source: VirtualSource,
    private readonly options: VirtualizerOptions,
  ) {
    this.data = source.index ?? new EntryIndex(() => this.leaves.value, source.getToLabel)
    const observers = createObservers()
    this.engineRef = useVirtualizer<HTMLElement, HTMLElement>(
      computed(() => {
        const scroller = this.scroller.value
        return {
          ...observers,
          count: this.layout.keys.length,
          getItemKey: this.getItemKey.value,
          getScrollElement: () => (scroller ?? null) as HTMLElement | null,
          scrollToFn: elementScroll,
          scrollMargin: this.margin.value,
          overscan: options.overscan ?? DEFAULT_OVERSCAN,
          initialRect: ASSUMED_VIEW,
          estimateSize: (place) => this.estimate(place),
          measureElement: (row, entry) => this.measure(row, entry),
        }
      }),
    )
  }

  /** Reading this makes the caller depend on the scrolling and on the sizes of the rows. */
  get engine() {
    return this.engineRef.value
  }

  get layout() {
    return this.currentLayout.value
  }

  get placesInView() {
    return this.engine.getVirtualItems().map(({ index }) => index)
  }

  /** Where a row starts and ends, from the top of the first row. */
  spanOf(place: number) {
    const { engine } = this
    const { start = 0, end = 0 } = engine.measurementsCache[place] ?? {}
    return { start: start - engine.options.scrollMargin, end: end - engine.options.scrollMargin }
  }

  positionOf(key: unknown) {
    return this.data.positionAttributes(this.data.indexOf(key))
  }

  reveal(key: unknown, limit?: HTMLElement) {
    const place = this.layout.placeOf(key)
    const scroller = this.scroller.value
    if (place === undefined || (limit && !(isElement(scroller) && limit.contains(scroller)))) return
    // The browser also heeds `scroll-padding`, and scrolls the boxes further out.
    const finish = () => {
      const element = this.source.list.elementOf(key)
      if (element && limit) revealWithin(element, limit)
      else reveal(element)
    }
    if (this.placesInView.includes(place)) finish()
    else this.engine.scrollToIndex(place, { onSettled: (isReached) => isReached && finish() })
  }

  private estimate(place: number) {
    const { estimateSize = DEFAULT_SIZE } = this.options
    const size = typeof estimateSize === 'function' ? estimateSize(this.layout.entries[place]) : estimateSize
    return size > 0 ? Number(size) : DEFAULT_SIZE
  }

  /** Only a `ResizeObserver` measures, so no layout is forced, and a transform does not count. A hidden row has no size. */
  private measure(row: HTMLElement, entry: ResizeObserverEntry | undefined) {
    const { engine } = this
    const place = engine.indexFromElement(row)
    return (
      entry?.borderBoxSize[0]?.blockSize || (engine.measurementsCache[place]?.size ?? this.estimate(place))
    )
  }
}
