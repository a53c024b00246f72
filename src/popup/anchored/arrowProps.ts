import { pointArrow } from '../../anchor/pointArrow.js'
import { mergeInto } from '../../props/mergeProps.js'
import type { Props } from '../../types.js'
import { slotProps } from '../slotProps.js'
import type { AnchoredWidget } from './anchoredProps.js'

export function arrowProps(widget: AnchoredWidget, { hideWhenUncentered, ...external }: Props) {
  const { anchoring } = widget
  const style: Props = { position: 'absolute' }
  if (hideWhenUncentered && anchoring.state.uncentered) style.visibility = 'hidden'

  const ref = () => (anchoring.pointArrow = pointArrow)
  return slotProps(widget, 'arrow', { 'aria-hidden': true, style }, mergeInto({ ref }, external))
}
