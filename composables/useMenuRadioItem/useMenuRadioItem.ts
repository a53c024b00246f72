import { findOwner } from '../../src/reactivity/context.js'
import { emitCancelable, emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { Item, type ItemOwner } from '../useMenu/Item.js'
import { checkableApi, checkableProps } from '../useMenuCheckboxItem/checkable.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { RADIO_GROUP, type RadioGroup } from '../useMenuRadioGroup/useMenuRadioGroup.js'
import type {
  MenuRadioItemOptions,
  UseMenuRadioItemParameters,
  UseMenuRadioItemReturnValue,
} from './useMenuRadioItem.types.js'

/** One choice in a radio group. */
export function useMenuRadioItem(parameters: UseMenuRadioItemParameters = {}): UseMenuRadioItemReturnValue {
  const options = readParameters<MenuRadioItemOptions>(parameters)
  const group = findOwner(parameters.group, RADIO_GROUP, 'useMenuRadioItem', 'group', 'useMenuRadioGroup')
  const menu = (!parameters.menu && group.menu) || findMenu(parameters, 'useMenuRadioItem')
  const item = new RadioItem(menu.content, options, group, emitTo(parameters))
  return checkableApi(item, parameters, (external) => radioItemProps(item, external))
}

export class RadioItem extends Item {
  /** The value that the group gets for an item that has no `value`. */
  private readonly identity = Symbol()

  constructor(
    owner: ItemOwner,
    override options: MenuRadioItemOptions,
    override readonly group: RadioGroup,
    readonly emit: Emit,
  ) {
    super(owner, options, group)
  }

  /** The group's value while this item is checked. */
  get choice() {
    return this.value === undefined ? this.identity : this.value
  }

  get checked() {
    const { state, selection } = this.group
    return state.value === undefined ? !!this.options.defaultChecked : selection.has(this.choice)
  }
}

const createHandleClick = (item: RadioItem) => (event: Event) => {
  const cause = { reason: 'item-press', event }
  if (!item.checked && emitCancelable(item.emit, 'checkedChange', true, cause))
    item.group.selection.set(item.choice, true, cause)
  item.pick(event)
}

export const radioItemProps = (item: RadioItem, external: Props, tag?: string) =>
  checkableProps(item, { role: 'menuitemradio', onClick: createHandleClick(item) }, external, tag)
