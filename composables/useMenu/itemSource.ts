import { watchPostEffect } from 'vue'
import type { Step } from '../../src/navigation/sequence.js'
import type { IndexedItems } from '../useList/indexItems.js'
import { Item } from './Item.js'
import type { Menu } from './Menu.js'
import type { ItemSource } from './MenuItems.js'

/** Makes a menu navigate data. An item that is not rendered is highlighted by a stand-in until it is. */
export function itemSource<Data>(menu: Menu, data: IndexedItems<Data>): ItemSource {
  const { items } = menu
  const standIn = (value: unknown) => new Item(menu, { value: () => value })
  const indexOf = (item: Item | undefined) => item && data.indexOfValue(item.value)

  const source: ItemSource = {
    next(from, step: Step) {
      const index = data.sequence.next(indexOf(from), step)
      return index === undefined ? undefined : standIn(data.keyAt(index))
    },
    label: (item) => data.sequence.label(indexOf(item)!),
    standIn: (item) => standIn(item.value),
    resolve: (item) => [...items.all.value.values()].find((each) => indexOf(each) === indexOf(item)) ?? item,
    isDisabled: (value) => data.isDisabledAt(data.indexOfValue(value)),
    attributes: (value) => data.positionAt(data.indexOfValue(value)),
  }

  watchPostEffect(() => {
    const current = items.current.value
    if (!current || current.element || !menu.open) return
    const rendered = indexOf(current) === undefined ? undefined : source.resolve(current)
    if (rendered === current) return
    items.set(rendered)
    items.focus()
  })
  return source
}
