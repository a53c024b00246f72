import { computed } from 'vue'
import { foldingForLocale } from '../../src/text/foldingForLocale.js'
import type { Step } from '../../src/navigation/order.js'
import { isGroup, leavesOf } from '../../src/picker/itemText.js'
import { keyOf, type OptionData } from '../../src/picker/OptionList.js'
import type { ItemGroup } from '../../src/picker/picker.types.js'
import { isCollection } from './createComboboxItems.js'
import type { SearchFunctions, SearchOptions } from './useCombobox.types.js'

type Items = readonly unknown[]

export interface MatchesSource {
  readonly options: SearchOptions & SearchFunctions<unknown> & { items?: object }
  readonly query: string
  readonly filters: boolean
  labelOfItem(item: unknown): string
}

const NONE: Items = []

/** The items that match a query. Each label is folded once for all queries, and not before the first. */
export class Matches implements OptionData {
  private readonly all = computed((): Items | undefined => {
    const { items } = this.source.options
    return isCollection(items) ? (items.data ?? NONE) : (items as Items | undefined)
  })
  /** A flat list counts as one group. These are plain arrays, as a reactive one is slow to go through. */
  private readonly sections = computed(() => {
    const all = this.all.value ?? NONE
    return isGroup(all[0]) ? all.map((group) => [...(group as ItemGroup<unknown>).items]) : [[...all]]
  })
  private readonly fold = computed(() => foldingForLocale(this.source.options.locale))
  private readonly texts = computed(() => {
    const fold = this.fold.value
    return this.sections.value.map((items) => items.map((item) => fold(this.source.labelOfItem(item))))
  })

  private readonly matching = computed(() => this.source.options.filteredItems ?? this.filter())
  private readonly flat = computed(() => {
    const leaves = leavesOf(this.items)
    return isCollection(this.source.options.items) ? leaves.map((item) => this.valueFor(item)) : leaves
  })
  private readonly indexes = computed(() => {
    const indexes = new Map<unknown, number>()
    this.values.forEach((value, index) => indexes.has(keyOf(value)) || indexes.set(keyOf(value), index))
    return indexes
  })
  /** Where the last step landed. Most lookups are for that, and then need no index of the whole list. */
  private hint = 0

  constructor(private readonly source: MatchesSource) {}

  /** Whether there are any items as data, and not only elements. */
  get isKnown() {
    return !!(this.all.value ?? this.source.options.filteredItems)
  }

  /** Whether the user's own code or a server does the matching, which may then take a while. */
  get isExternal() {
    const { filter, filteredItems } = this.source.options
    return filter === null || !!filteredItems || !this.isKnown
  }

  get leaves() {
    return leavesOf(this.all.value ?? NONE)
  }

  get items() {
    return this.matching.value
  }

  get values() {
    return this.flat.value
  }

  valueFor(item: unknown) {
    const { items } = this.source.options
    return isCollection(items) ? items.getValue(item) : item
  }

  indexOf(key: unknown) {
    const { values, hint } = this
    return hint < values.length && keyOf(values[hint]) === key ? hint : this.indexes.value.get(key)
  }

  next(from: unknown, step: Step) {
    const { values } = this
    const index =
      ((from === undefined ? undefined : this.indexOf(from)) ?? (step > 0 ? -1 : values.length)) + step
    if (index < 0 || index >= values.length) return
    this.hint = index
    return keyOf(values[index])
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
    const { query, filters, options } = this.source
    const { filter } = options
    if (!query || !filters || filter === null) return
    const toString = (item: unknown) => this.source.labelOfItem(item)
    if (filter) return (item: unknown) => filter(item, query, toString)
    const [folded, texts] = [this.fold.value(query), this.texts.value]
    return (_: unknown, section: number, index: number) => texts[section]![index]!.includes(folded)
  }
}
