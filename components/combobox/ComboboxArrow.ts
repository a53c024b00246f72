import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { SEARCH } from './context.js'

export type ComboboxArrowProps = ArrowProps

/**
 * Points from the popup at the middle of its anchor.
 * @attributes data-open data-closed data-side data-align data-uncentered
 */
export const ComboboxArrow = definePart<ComboboxArrowProps, ArrowState>({
  name: 'ComboboxArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup: (props) => arrowView(ownerOf(SEARCH).picker, props),
})
