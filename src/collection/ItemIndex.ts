import { computed } from 'vue'
import type { Step } from '../navigation/order.js'
import type { ListData } from './ItemList.js'

export interface ItemIndexOptions<Item> {
  getItems(): readonly Item[]
  keyOf(item: Item): unknown
  /**
   * Lets arrow keys step through the array without building the index, which a long list that is filtered on every
   * key would do often. Duplicate keys are then not skipped.
   */
  isLazy?: boolean
  onDuplicates?(): void
}

/** An array's items in order, with look-ups by key in constant time. */
export class ItemIndex<Item> implements ListData {
  private readonly indexes = computed(() => {
    const { items } = this
    const indexes = new Map<unknown, number>()
    items.forEach((item, index) => {
      const key = this.keyOf(item)
      if (!indexes.has(key)) indexes.set(key, index)
    })
    if (indexes.size < items.length) this.options.onDuplicates?.()
    return indexes
  })
  /** The index that the last step landed on. Most look-ups are for that item. */
  private lastStep = 0

  constructor(private readonly options: ItemIndexOptions<Item>) {}

  get items() {
    return this.options.getItems()
  }

  at(index: number) {
    return this.items[index] as Item
  }

  keyOf(item: Item) {
    return this.options.keyOf(item)
  }

  keyAt(index: number) {
    return this.keyOf(this.at(index))
  }

  indexOf(key: unknown) {
    const { lastStep } = this
    const isLastStep = this.options.isLazy && lastStep < this.items.length && this.keyAt(lastStep) === key
    return isLastStep ? lastStep : this.indexes.value.get(key)
  }

  next(from: unknown, step: Step) {
    const { length } = this.items
    const start = (from === undefined ? undefined : this.indexOf(from)) ?? (step > 0 ? -1 : length)
    for (let index = start + step; index >= 0 && index < length; index += step) {
      const key = this.keyAt((this.lastStep = index))
      // A duplicate key stands for its first item, so a step onto it would jump back there.
      if (this.indexOf(key) === index) return key
    }
  }

  /** An item's position among all items. Assistive technology cannot count those that are not rendered. */
  positionAttributes(index: number | undefined) {
    return index === undefined ? undefined : { 'aria-setsize': this.items.length, 'aria-posinset': index + 1 }
  }
}
