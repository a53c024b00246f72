import { toRaw, toValue } from 'vue'
import { findOwner } from '../../src/reactivity/context.js'
import { announce, emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readData } from '../../src/reactivity/readData.js'
import type { Reactive } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { checkableApi, CheckableItem } from '../useMenuCheckboxItem/CheckableItem.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { RADIO_GROUP, type RadioGroup } from '../useMenuRadioGroup/useMenuRadioGroup.js'
import type {
  MenuRadioItemOptions,
  UseMenuRadioItemParameters,
  UseMenuRadioItemReturnValue,
} from './useMenuRadioItem.types.js'

export class RadioItem extends CheckableItem {
  readonly role = 'menuitemradio'
  /** What an item without a value is known by in its group. */
  private readonly identity = Symbol()

  constructor(
    menu: Menu,
    override readonly group: RadioGroup,
    private readonly own: Reactive<MenuRadioItemOptions>,
    private readonly emit: Emit,
  ) {
    super(menu, {
      value: () => readData(own, 'value'),
      label: () => toValue(own.label),
      closeOnClick: () => toValue(own.closeOnClick),
      nativeButton: () => toValue(own.nativeButton),
      disabled: () => toValue(own.disabled) || group.disabled,
    })
  }

  private get choice() {
    return this.value === undefined ? this.identity : this.value
  }

  get checked() {
    const chosen = this.group.state.value
    // An object that has been through a `ref` comes back as a proxy.
    return chosen === undefined
      ? !!toValue(this.own.defaultChecked)
      : Object.is(toRaw(chosen), toRaw(this.choice))
  }

  press(event: Event) {
    if (this.checked || !announce(this.emit, 'checkedChange', true, { reason: 'item-press', event })) return
    this.group.state.request(this.choice, 'item-press', event)
  }
}

/** One choice in a radio group. */
export function useMenuRadioItem(parameters: UseMenuRadioItemParameters = {}): UseMenuRadioItemReturnValue {
  const group = findOwner(parameters.group, RADIO_GROUP, 'useMenuRadioItem', 'group', 'useMenuRadioGroup')
  const menu = (!parameters.menu && group.menu) || findMenu(parameters, 'useMenuRadioItem')
  return checkableApi(new RadioItem(menu, group, parameters, emitTo(parameters)), parameters)
}
