import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { cardOf } from './context.js'

export type PreviewCardArrowProps = ArrowProps

/**
 * An arrow that points from the card to the middle of its anchor.
 * @attributes data-open data-closed data-side data-align data-alignment data-uncentered
 */
export const PreviewCardArrow = definePart<PreviewCardArrowProps, ArrowState>({
  name: 'PreviewCardArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup: (props) => arrowView(cardOf(), props),
})
