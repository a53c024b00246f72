import { computed } from 'vue'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver } from '../../src/props/resolver.js'
import type { Props, RootRefParameter } from '../../src/types.js'
import type { Item } from '../useMenu/Item.js'
import { itemApi, ownItemProps } from '../useMenuItem/useMenuItem.js'

/** A checkbox item or a radio item. */
export type CheckableItem = Item & { readonly checked: boolean }

const checkedAttributes = (checked: boolean) => ({
  'data-checked': flag(checked),
  'data-unchecked': flag(!checked),
})

export function checkableProps(item: CheckableItem, own: Props, external: Props, tag?: string) {
  const { checked } = item
  return ownItemProps(item, { 'aria-checked': checked, ...checkedAttributes(checked), ...own }, external, tag)
}

export function indicatorProps(item: CheckableItem, external: Props) {
  const own = {
    'aria-hidden': true,
    ...checkedAttributes(item.checked),
    'data-highlighted': flag(item.highlighted),
    'data-disabled': flag(item.disabled),
  }
  return mergeInto(own, external)
}

export function checkableApi(
  item: CheckableItem,
  refs: RootRefParameter,
  getProps: (external: Props) => Props,
) {
  return {
    ...itemApi(item, refs, getProps),
    checked: computed(() => item.checked),
    getIndicatorProps: resolver<object>((external) => indicatorProps(item, external)),
  }
}
