import { computed } from 'vue'
import { ItemIndex } from '../../src/collection/ItemIndex.js'
import { optionKey } from '../../src/collection/options.js'
import type { Config } from '../../src/config/Config.js'
import type { ItemGroup } from '../../src/selection/selection.types.js'
import { isGroup, leavesOf } from '../../src/selection/valueText.js'
import { foldingForLocale } from '../../src/text/foldingForLocale.js'
import { isCollection } from './createComboboxItems.js'
import type { SearchHost } from './search.types.js'
import type { SearchFunctions, SearchOptions } from './useCombobox.types.js'

type Items = readonly unknown[]

export interface MatchesSource {
  readonly options: SearchOptions & SearchFunctions<unknown> & { items?: object }
  readonly config?: Config
  readonly query: string
  readonly host: Pick<SearchHost, 'filters' | 'labelOfItem'>
}

const NONE: Items = []

/** The items that match a query. Each label is folded for comparison once, on the first query. */
export class Matches {
  private readonly all = computed((): Items | undefined => {
    const { items } = this.source.options
    return isCollection(items) ? (items.data ?? NONE) : (items as Items | undefined)
  })
  /** A flat list counts as one group. These are plain arrays, because a reactive array is slow to iterate. */
  private readonly sections = computed(() => {
    const all = this.all.value ?? NONE
    return isGroup(all[0]) ? all.map((group) => [...(group as ItemGroup<unknown>).items]) : [[...all]]
  })
  private readonly fold = computed(() =>
    foldingForLocale(this.source.options.locale ?? this.source.config?.locale),
  )
  private readonly texts = computed(() => {
    const fold = this.fold.value
    return this.sections.value.map((items) => items.map((item) => fold(this.source.host.labelOfItem(item))))
  })

  private readonly matching = computed(() => this.source.options.filteredItems ?? this.filter())
  private readonly flat = computed(() => {
    const leaves = leavesOf(this.items)
    return isCollection(this.source.options.items) ? leaves.map((item) => this.valueFor(item)) : leaves
  })
  /** The values of the matching items, in order. */
  readonly index = new ItemIndex({ getItems: () => this.flat.value, keyOf: optionKey, isLazy: true })

  constructor(private readonly source: MatchesSource) {}

  /** Whether the items are given as data, and not only as rendered elements. */
  get hasData() {
    return !!(this.all.value ?? this.source.options.filteredItems)
  }

  /** Whether the app or a server does the matching, so that results may arrive later. */
  get isExternal() {
    const { filter, filteredItems } = this.source.options
    return filter === null || !!filteredItems || !this.hasData
  }

  get leaves() {
    return leavesOf(this.all.value ?? NONE)
  }

  get items() {
    return this.matching.value
  }

  valueFor(item: unknown) {
    const { items } = this.source.options
    return isCollection(items) ? items.getValue(item) : item
  }

  private filter(): Items {
    const all = this.all.value ?? NONE
    const { limit = -1 } = this.source.options
    const isMatch = this.matcher()
    if (!isMatch && limit < 0 && !isGroup(all[0])) return all

    let room = limit < 0 ? Infinity : limit
    const sections = this.sections.value.map((items, section) => {
      const matching: unknown[] = []
      for (let index = 0; index < items.length && matching.length < room; index++)
        if (!isMatch || isMatch(items[index], section, index)) matching.push(items[index])
      room -= matching.length
      return matching
    })
    if (!isGroup(all[0])) return sections[0]!
    return sections.flatMap((items, section) =>
      items.length ? [{ ...(all[section] as object), items }] : [],
    )
  }

  private matcher() {
    const { query, host, options } = this.source
    const { filter } = options
    if (!query || !host.filters || filter === null) return
    const toString = (item: unknown) => this.source.host.labelOfItem(item)
    if (filter) return (item: unknown) => filter(item, query, toString)
    const [folded, texts] = [this.fold.value(query), this.texts.value]
    return (_: unknown, section: number, index: number) => texts[section]![index]!.includes(folded)
  }
}
