import { provide } from 'vue'
import type { MenuItemOptions } from '../../composables/useMenu/useMenu.types.js'
import { CheckboxItem, checkboxItemProps } from '../../composables/useMenuCheckboxItem/useMenuCheckboxItem.js'
import type { MenuCheckedEvents } from '../../composables/useMenuCheckboxItem/useMenuCheckboxItem.types.js'
import type { CheckedOptions } from '../../src/form/checked.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { CheckedModelProps } from '../../src/render/model.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { checkableView, type MenuCheckableState } from './checkableParts.js'
import { CHECKBOX_ITEM, menuOf } from './context.js'
import { itemDeclarations } from './itemParts.js'

export interface MenuCheckboxItemProps
  extends MenuItemOptions, CheckedOptions, CheckedModelProps, MenuCheckedEvents {}

/**
 * An item that turns a setting on and off.
 * @attributes data-highlighted data-disabled data-checked data-unchecked
 */
export const MenuCheckboxItem = definePart<MenuCheckboxItemProps, MenuCheckableState>({
  name: 'MenuCheckboxItem',
  tag: 'div',
  props: { ...itemDeclarations, checked: BOOLEAN, defaultChecked: BOOLEAN, modelValue: BOOLEAN },
  emits: ['checkedChange', 'update:checked', 'update:modelValue'],
  setup(props, { emit }) {
    const item = new CheckboxItem(menuOf().content, ...withPlainModel(props, emit, 'checked'))
    provide(CHECKBOX_ITEM, item)
    return checkableView(item, (external, tag) => checkboxItemProps(item, external, tag))
  },
})
