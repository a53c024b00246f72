import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { datePickerOf } from './context.js'

export type DatePickerPositionerProps = PositionOptions

/**
 * Teleports the popup, and places it at the root, or at the trigger if there is no input. Its `align` is `start` by default.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-instant
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const DatePickerPositioner = definePart<DatePickerPositionerProps, PositionerState>({
  name: 'DatePickerPositioner',
  tag: 'div',
  isContainer: true,
  props: positionerDeclarations,
  setup: (props, context) => positionerView(datePickerOf(), props, context),
})
