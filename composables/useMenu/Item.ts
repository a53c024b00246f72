import { unref } from 'vue'
import type { Registry } from '../../src/collection/Registry.js'
import { textOf } from '../../src/dom/elements.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { FunctionRef, Props } from '../../src/types.js'
import type { MenuItemOptions } from './useMenu.types.js'

/** What an item needs of the menu that it is in. */
export interface ItemOwner {
  readonly registry: Registry<Item>
  isHighlighted(item: Item): boolean
  isDisabled(options: MenuItemOptions): boolean
  /** The attributes that the item with these options gets from the menu's `items` data. */
  attributesFor(options: MenuItemOptions): Props | undefined
  onPick(event: Event): void
}

/** One item of a menu. */
export class Item {
  readonly ref: FunctionRef
  /** Set on the item that opens a submenu. */
  trigger?: Trigger

  constructor(
    readonly owner: ItemOwner,
    public options: MenuItemOptions,
    /** The radio group that the item is in. */
    readonly group?: { readonly disabled: boolean },
  ) {
    this.ref = owner.registry.refFor(this)
  }

  get element() {
    return this.owner.registry.elementOf(this)
  }

  get value() {
    return unref(this.options.value)
  }

  get label() {
    return this.options.label ?? textOf(this.element)
  }

  get highlighted() {
    return this.owner.isHighlighted(this)
  }

  get disabled() {
    return !!this.trigger?.disabled || !!this.group?.disabled || this.owner.isDisabled(this.options)
  }

  get closesOnClick() {
    return !this.trigger && !this.disabled && (this.options.closeOnClick ?? true)
  }

  pick(event: Event) {
    if (this.closesOnClick) this.owner.onPick(event)
  }
}
