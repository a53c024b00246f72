import { shallowRef, toValue } from 'vue'
import { textOf } from '../../src/dom/elements.js'
import { toElement } from '../../src/dom/toElement.js'
import { readData } from '../../src/reactivity/readData.js'
import type { Reactive, RefTarget } from '../../src/types.js'
import type { Trigger } from '../popup/Trigger.js'
import type { Menu } from './Menu.js'
import type { MenuItemOptions } from './useMenu.types.js'

/** One item of a menu. Its state is its own, so that a highlight move touches two items. */
export class Item {
  element?: HTMLElement
  readonly highlighted = shallowRef(false)
  /** Set on the item that opens a submenu. */
  trigger?: Trigger
  /** Values need only differ among the items of one radio group. */
  group?: object

  constructor(
    readonly menu: Menu,
    public options: Reactive<MenuItemOptions>,
  ) {}

  get value() {
    return readData(this.options, 'value')
  }

  get label() {
    return toValue(this.options.label) ?? textOf(this.element)
  }

  get disabled() {
    return this.trigger?.disabled || this.menu.items.isDisabled(this.options)
  }

  get closesOnClick() {
    return !this.trigger && !this.disabled && (toValue(this.options.closeOnClick) ?? true)
  }

  readonly ref = (target: RefTarget) => {
    const element = toElement(target)
    if (element !== this.element) this.menu.items.register(this, element)
  }
}
