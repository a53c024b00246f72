import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { tooltipOf } from './context.js'

export type TooltipPositionerProps = PositionOptions

/**
 * Teleports the tooltip and places it at its anchor.
 * @defaults side='top'
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-instant
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const TooltipPositioner = definePart<TooltipPositionerProps, PositionerState>({
  name: 'TooltipPositioner',
  tag: 'div',
  isContainer: true,
  props: positionerDeclarations,
  setup: (props, context) => positionerView(tooltipOf(), props, context),
})
