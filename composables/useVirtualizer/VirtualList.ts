import { elementScroll, useVirtualizer, type Virtualizer } from '@tanstack/vue-virtual'
import { computed, nextTick, shallowRef, watch, type Ref } from 'vue'
import type { ItemIndex } from '../../src/collection/ItemIndex.js'
import type { VirtualView } from '../../src/collection/ItemList.js'
import type { VirtualSource } from '../../src/collection/listOwner.js'
import { isElement, reveal } from '../../src/dom/elements.js'
import { revealWithin } from '../../src/dom/scrolling.js'
import type { Mounting } from '../../src/reactivity/Mounting.js'
import { stableComputed } from '../../src/reactivity/stableComputed.js'
import { leavesOf } from '../../src/selection/valueText.js'
import { EntryIndex } from './EntryIndex.js'
import { RowLayout } from './RowLayout.js'
import { RowSizes } from './RowSizes.js'
import { ASSUMED_VIEW, createObservers, type Scroller } from './scroller.js'
import type { VirtualizerOptions } from './useVirtualizer.types.js'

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
  readonly sizes: RowSizes
  private readonly engineRef: Ref<Virtualizer<HTMLElement, HTMLElement>>

  /** This row stays rendered, so that focus moves from it and is not lost first. Orca may miss the new focus otherwise. */
  private readonly lastHighlight = shallowRef<unknown>()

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
    const kept = [source.list.highlight.current, this.lastHighlight.value, source.getTabStop?.()].flatMap(
      (key) => layout.placeOf(key) ?? [],
    )
    const near = [...this.placesInView, ...kept].filter((place) => place < layout.keys.length)
    return [...new Set(near.flatMap((place) => [layout.headingOf(place) ?? place, place]))].sort(
      (a, b) => a - b,
    )
  })

  constructor(
    readonly source: VirtualSource,
    options: VirtualizerOptions,
    mounting: Mounting,
  ) {
    this.sizes = new RowSizes(this, options, mounting)
    this.data = source.index ?? new EntryIndex(() => this.leaves.value, source.getToLabel)
    watch(
      () => source.list.highlight.current,
      (_, before) => (this.lastHighlight.value = before),
      { flush: 'sync' },
    )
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
          estimateSize: this.sizes.createEstimate(),
          measureElement: (row, entry) => this.sizes.measure(row, !!entry),
          // Rendering inside the observer's callback would make the browser report a ResizeObserver loop.
          useAnimationFrameWithResizeObserver: true,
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
    // The engine gets its scroller just after the list has mounted.
    if (this.engine.scrollElement) this.scrollTo(key, limit)
    else void nextTick(() => this.scrollTo(key, limit))
  }

  private scrollTo(key: unknown, limit?: HTMLElement) {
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
}
