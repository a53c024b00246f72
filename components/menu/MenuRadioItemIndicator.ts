import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { indicatorView, type IndicatorProps, type MenuCheckableState } from './checkableParts.js'
import { RADIO_ITEM } from './context.js'

export type MenuRadioItemIndicatorProps = IndicatorProps

/**
 * The mark that shows whether a radio item is checked.
 * @attributes data-highlighted data-disabled data-checked data-unchecked
 */
export const MenuRadioItemIndicator = definePart<MenuRadioItemIndicatorProps, MenuCheckableState, 'span'>({
  name: 'MenuRadioItemIndicator',
  tag: 'span',
  props: { keepMounted: BOOLEAN },
  setup: (props) => indicatorView(injectOwner(RADIO_ITEM, 'MenuRadioItemIndicator', 'MenuRadioItem'), props),
})
