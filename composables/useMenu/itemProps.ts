import { toValue } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import { flag } from '../../src/props/flag.js'
import { readData } from '../../src/reactivity/readData.js'
import type { Props, Reactive, RefTarget } from '../../src/types.js'
import { buttonProps, isNative } from '../useButton/buttonProps.js'
import { Item } from './Item.js'
import type { Menu } from './Menu.js'
import type { MenuItemOptions } from './useMenu.types.js'

export function closeOnPress(item: Item | undefined, event: Event) {
  if (item?.closesOnClick) item.menu.root.request(false, { reason: 'item-press', event })
}

/** What every kind of item has. */
export function completeItemProps(
  menu: Menu,
  options: Reactive<MenuItemOptions>,
  own: Props,
  external: Props,
  tag?: string,
) {
  const { items } = menu
  own.role ??= 'menuitem'
  own.tabindex = -1
  if (items.source) Object.assign(own, items.source.attributes(readData(options, 'value')))
  const native = isNative(toValue(options.nativeButton), tag, false)
  return buttonProps({ native, disabled: items.isDisabled(options), focusable: true }, own, external)
}

/** The props of an item with a render of its own. `own` is what its kind of item adds. */
export function itemProps(item: Item, external: Props, tag?: string, own: Props = {}) {
  own.ref = item.ref
  own['data-highlighted'] = flag(item.highlighted.value)
  own.onClick ??= (event: Event) => closeOnPress(item, event)
  return completeItemProps(item.menu, item.options, own, external, tag)
}

/** The item that an element is, for props that had to be made before the element existed. */
export function itemRef(menu: Menu, options: Reactive<MenuItemOptions>, onItem: (item: Item) => void) {
  let item: Item | undefined
  return (target: RefTarget) => {
    const element = toElement(target)
    if (element) {
      item = menu.items.byElement.get(element) ?? new Item(menu, options)
      const isRecycled = item.value !== readData(options, 'value')
      item.options = options
      onItem(item)
      // A list without keys gives one element to one item after another.
      if (isRecycled) menu.items.changed()
    }
    item?.ref(target)
  }
}

/** The props of an item from `getItemProps`. */
export function bareItemProps(menu: Menu, { value, ...rest }: MenuItemOptions, external: Props) {
  const options = { ...rest, value: () => value }
  let item: Item | undefined
  const own = {
    ref: itemRef(menu, options, (found) => (item = found)),
    onClick: (event: Event) => closeOnPress(item, event),
  }
  return completeItemProps(menu, options, own, external)
}
