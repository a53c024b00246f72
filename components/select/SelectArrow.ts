import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { SELECT } from './context.js'

export type SelectArrowProps = ArrowProps

/**
 * An arrow that points from the popup to its trigger. It is not rendered while the list covers the trigger.
 * @attributes data-open data-closed data-side data-align data-uncentered
 */
export const SelectArrow = definePart<SelectArrowProps, ArrowState>({
  name: 'SelectArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup(props) {
    const select = ownerOf(SELECT)
    return { ...arrowView(select.picker, props), place: (render) => (select.isAligned ? null : render()) }
  },
})
