import { provide } from 'vue'
import type { MenuCheckedEvents } from '../../composables/useMenuCheckboxItem/useMenuCheckboxItem.types.js'
import { RADIO_GROUP } from '../../composables/useMenuRadioGroup/useMenuRadioGroup.js'
import { RadioItem, radioItemProps } from '../../composables/useMenuRadioItem/useMenuRadioItem.js'
import type { MenuRadioItemOptions } from '../../composables/useMenuRadioItem/useMenuRadioItem.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { checkableView, type MenuCheckableState } from './checkableParts.js'
import { menuOf, RADIO_ITEM } from './context.js'
import { itemDeclarations } from './itemParts.js'

export interface MenuRadioItemProps extends MenuRadioItemOptions, MenuCheckedEvents {}

/**
 * One choice in a radio group.
 * @attributes data-highlighted data-disabled data-checked data-unchecked
 */
export const MenuRadioItem = definePart<MenuRadioItemProps, MenuCheckableState>({
  name: 'MenuRadioItem',
  tag: 'div',
  props: { ...itemDeclarations, defaultChecked: BOOLEAN },
  emits: ['checkedChange'],
  setup(props, { emit }) {
    const { content } = menuOf()
    const group = injectOwner(RADIO_GROUP, 'MenuRadioItem', 'MenuRadioGroup')
    const item = new RadioItem(content, props, group, emit)
    provide(RADIO_ITEM, item)
    return checkableView(item, (external, tag) => radioItemProps(item, external, tag))
  },
})
