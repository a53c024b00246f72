import { toValue } from 'vue'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import type { Menu } from '../useMenu/Menu.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { checkableApi, CheckableItem } from './CheckableItem.js'
import type {
  UseMenuCheckboxItemParameters,
  UseMenuCheckboxItemReturnValue,
} from './useMenuCheckboxItem.types.js'

export class CheckboxItem extends CheckableItem {
  readonly role = 'menuitemcheckbox'
  private readonly state: Controlled<boolean>

  constructor(menu: Menu, options: UseMenuCheckboxItemParameters, emit: Emit) {
    super(menu, options)
    this.state = new Controlled(options, 'checked', emit, !!toValue(options.defaultChecked))
  }

  get checked() {
    return !!this.state.value
  }

  press(event: Event) {
    this.state.request(!this.checked, 'item-press', event)
  }
}

/** A menu item that turns a setting on and off. */
export function useMenuCheckboxItem(
  parameters: UseMenuCheckboxItemParameters = {},
): UseMenuCheckboxItemReturnValue {
  const menu = findMenu(parameters, 'useMenuCheckboxItem')
  return checkableApi(new CheckboxItem(menu, parameters, emitTo(parameters)), parameters)
}
