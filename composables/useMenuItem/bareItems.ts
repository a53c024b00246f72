import { toValue, unref } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import type { Props, RefTarget } from '../../src/types.js'
import { Item, type ItemOwner } from '../useMenu/Item.js'
import type { MenuItemOptions } from '../useMenu/useMenu.types.js'
import { anyItemProps } from './useMenuItem.js'

/** An item from `getItemProps`. Its props are made first, and its `Item` is found or created once its element exists. */
export class BareItem {
  item?: Item
  readonly ref = this.attach.bind(this)

  constructor(
    private readonly owner: ItemOwner,
    private readonly options: MenuItemOptions,
  ) {}

  private attach(target: RefTarget) {
    const { owner, options } = this
    const element = toElement(target)
    if (element) {
      const item = (this.item = owner.registry.keyOf(element) ?? new Item(owner, options))
      const isRecycled = item.value !== unref(options.value)
      item.options = options
      // In a `v-for` without keys, Vue reuses one element for different items.
      if (isRecycled) owner.registry.notify()
    }
    this.item?.ref(target)
  }
}

const createHandleClick = (bare: BareItem) => (event: Event) => bare.item?.pick(event)

/** The props of an item from `getItemProps`. */
export function bareItemProps(owner: ItemOwner, given: MenuItemOptions, external: Props) {
  // `getItemProps` is called again on each render, so the options can be read once here.
  const options = {
    value: given.value,
    label: toValue(given.label),
    disabled: toValue(given.disabled),
    closeOnClick: toValue(given.closeOnClick),
    nativeButton: toValue(given.nativeButton),
  }
  const bare = new BareItem(owner, options)
  const own = { ref: bare.ref, onClick: createHandleClick(bare) }
  return anyItemProps(owner, options, owner.isDisabled(options), own, external)
}
