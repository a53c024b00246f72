import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { menuOf } from './context.js'

export type MenuArrowProps = ArrowProps

/**
 * Points from the menu at the middle of its anchor.
 * @attributes data-open data-closed data-side data-align data-uncentered
 */
export const MenuArrow = definePart<MenuArrowProps, ArrowState>({
  name: 'MenuArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup: (props) => arrowView(menuOf(), props),
})
