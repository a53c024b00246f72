import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { popoverOf } from './context.js'

export type PopoverArrowProps = ArrowProps

/**
 * An arrow that points from the popover to the middle of its anchor.
 * @attributes data-open data-closed data-side data-align data-uncentered
 */
export const PopoverArrow = definePart<PopoverArrowProps, ArrowState>({
  name: 'PopoverArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup: (props) => arrowView(popoverOf(), props),
})
