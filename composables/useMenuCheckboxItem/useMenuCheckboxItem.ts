import type { CheckedOptions } from '../../src/form/checked.types.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { Item, type ItemOwner } from '../useMenu/Item.js'
import type { MenuItemOptions } from '../useMenu/useMenu.types.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { checkableApi, checkableProps } from './checkable.js'
import type {
  UseMenuCheckboxItemParameters,
  UseMenuCheckboxItemReturnValue,
} from './useMenuCheckboxItem.types.js'

/** A menu item that turns a setting on and off. */
export function useMenuCheckboxItem(
  parameters: UseMenuCheckboxItemParameters = {},
): UseMenuCheckboxItemReturnValue {
  const options = readParameters<MenuItemOptions & CheckedOptions>(parameters)
  const item = new CheckboxItem(
    findMenu(parameters, 'useMenuCheckboxItem').content,
    options,
    emitTo(parameters),
  )
  return checkableApi(item, parameters, (external) => checkboxItemProps(item, external))
}

export class CheckboxItem extends Item {
  readonly state: Controlled<boolean>

  constructor(owner: ItemOwner, options: MenuItemOptions & CheckedOptions, emit: Emit) {
    super(owner, options)
    this.state = new Controlled(options, 'checked', emit, !!options.defaultChecked)
  }

  get checked() {
    return !!this.state.value
  }
}

const createHandleClick = (item: CheckboxItem) => (event: Event) => {
  item.state.request(!item.checked, { reason: 'item-press', event })
  item.pick(event)
}

export const checkboxItemProps = (item: CheckboxItem, external: Props, tag?: string) =>
  checkableProps(item, { role: 'menuitemcheckbox', onClick: createHandleClick(item) }, external, tag)
