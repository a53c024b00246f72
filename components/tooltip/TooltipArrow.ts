import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { tooltipOf } from './context.js'

export type TooltipArrowProps = ArrowProps

/**
 * An arrow that points from the tooltip to the middle of its anchor.
 * @attributes data-open data-closed data-side data-align data-uncentered data-instant
 */
export const TooltipArrow = definePart<TooltipArrowProps, ArrowState>({
  name: 'TooltipArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup: (props) => arrowView(tooltipOf(), props),
})
