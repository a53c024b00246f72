import { watchPostEffect } from 'vue'
import { indexItems, type ItemData } from '../../src/collection/indexItems.js'
import { fromKey, toKey } from '../../src/collection/itemKey.js'
import type { Registry } from '../../src/collection/Registry.js'
import { peek } from '../../src/reactivity/effects.js'
import { emitCancelable } from '../../src/reactivity/emit.js'
import type { Item } from './Item.js'
import type { Menu } from './Menu.js'
import type { MenuContent, MenuData } from './MenuContent.js'
import type { UseMenuParameters } from './useMenu.types.js'

/** Gives a composable's menu its `items` and `onHighlightChange`. */
export function takeItemData<Data>(menu: Menu, parameters: UseMenuParameters<Data>) {
  // Reading `menu.content` creates the content, which a closed menu does not otherwise need.
  if (parameters.items) menu.content.data = menuData(menu.content.registry, parameters as ItemData<Data>)
  if (parameters.onHighlightChange) {
    menu.content.allows = (value, cause) => {
      const { data } = menu.content
      const index = data?.indexOf(data.keyOfValue(value)) ?? -1
      return emitCancelable(menu.emit, 'highlightChange', value, { ...cause, index })
    }
  }
}

function menuData<Data>(registry: Registry<Item>, given: ItemData<Data>): MenuData {
  const data = indexItems(given, 'useMenu')

  /** A rendered item's `value` may be the key of its entry, or the entry itself. */
  function keyOfValue(value: unknown) {
    const key = toKey(value)
    const isEntry = data.indexOf(key) === undefined && !!value && typeof value === 'object'
    return isEntry ? data.keyOf(value as Data) : key
  }

  const keyOfMember = (item: Item) => keyOfValue(item.value)
  const memberOf = (key: unknown) =>
    registry
      .track()
      .keys()
      .find((item) => Object.is(keyOfMember(item), key))

  return Object.assign(data, { keyOfValue, valueOfKey: fromKey, keyOfMember, memberOf })
}

/** Focuses the highlighted item when a virtualiser renders it, and clears the highlight when its entry is removed. */
export function useLateItems(content: MenuContent) {
  const { list, data } = content

  watchPostEffect(() => {
    const { current } = list.highlight
    const element = list.highlightedElement
    const isRemoved = current !== undefined && data!.indexOf(current) === undefined

    peek(() => {
      if (isRemoved) content.highlight(undefined)
      const isNewlyRendered = content.markHighlighted() && element
      if (isRemoved || isNewlyRendered) content.focus()
    })
  })
}
