import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { indicatorView, type IndicatorProps, type MenuCheckableState } from './checkableParts.js'
import { CHECKBOX_ITEM } from './context.js'

export type MenuCheckboxItemIndicatorProps = IndicatorProps

/**
 * The mark that shows whether a checkbox item is checked.
 * @attributes data-highlighted data-disabled data-checked data-unchecked
 */
export const MenuCheckboxItemIndicator = definePart<
  MenuCheckboxItemIndicatorProps,
  MenuCheckableState,
  'span'
>({
  name: 'MenuCheckboxItemIndicator',
  tag: 'span',
  props: { keepMounted: BOOLEAN },
  setup: (props) =>
    indicatorView(injectOwner(CHECKBOX_ITEM, 'MenuCheckboxItemIndicator', 'MenuCheckboxItem'), props),
})
