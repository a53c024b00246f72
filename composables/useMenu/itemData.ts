import { watchPostEffect } from 'vue'
import { fromKey, indexItems, toKey, type ItemData } from '../../src/collection/indexItems.js'
import type { Registry } from '../../src/collection/Registry.js'
import { peek } from '../../src/reactivity/effects.js'
import { announce } from '../../src/reactivity/emit.js'
import type { Item } from './Item.js'
import type { ItemSource } from './itemSource.js'
import type { Menu } from './Menu.js'
import type { MenuItems } from './MenuItems.js'
import type { UseMenuParameters } from './useMenu.types.js'

/** Gives a composable's menu its `items` and `onHighlightChange`. */
export function takeItemData<Data>(menu: Menu, parameters: UseMenuParameters<Data>) {
  // Reading `menu.items` makes them, which a closed menu has no other need for.
  if (parameters.items) menu.items.source = dataSource(menu.items.registry, parameters as ItemData<Data>)
  if (parameters.onHighlightChange) {
    menu.items.allows = (value, cause) => {
      const index = menu.items.source.data?.indexOf(value) ?? -1
      return announce(menu.emit, 'highlightChange', value, { ...cause, index })
    }
  }
}

/** The items are those of an array, of which any may be rendered. */
function dataSource<Data>(registry: Registry<Item>, given: ItemData<Data>): ItemSource {
  const data = indexItems(given, 'useMenu')

  /** An item's `value` may be its key, or its data. */
  function keyFor(value: unknown) {
    const key = toKey(value)
    const isData = data.indexOf(key) === undefined && !!value && typeof value === 'object'
    return isData ? data.keyOf(value as Data) : key
  }

  const keyOf = (item: Item) => keyFor(item.value)
  const indexOf = (value: unknown) => data.indexOf(keyFor(value))

  return {
    order: data.order,
    keyOf,
    itemOf: (key) =>
      registry
        .track()
        .keys()
        .find((item) => Object.is(keyOf(item), key)),
    data: {
      valueFor: fromKey,
      indexOf,
      isDisabled: (value) => data.isDisabled(keyFor(value)),
      attributesFor: (value) => data.positionAttributes(indexOf(value)),
    },
  }
}

/** Lets the highlight wait for its item to be rendered, and drops it when its data goes. */
export function useLateItems(items: MenuItems) {
  const { collection, source } = items

  watchPostEffect(() => {
    const { current, element } = collection
    const isGone = current !== undefined && source.data!.indexOf(current) === undefined

    peek(() => {
      if (isGone) items.set(undefined)
      const hasArrived = items.paint() && element
      if (isGone || hasArrived) items.focus()
    })
  })
}
