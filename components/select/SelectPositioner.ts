import type { SelectPositionOptions } from '../../composables/useSelect/useSelect.types.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import { positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { SELECT, type Aligned } from './context.js'

export type SelectPositionerProps = SelectPositionOptions

/**
 * Teleports the list, and places it over its trigger or beside it.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const SelectPositioner = definePart<SelectPositionerProps, Aligned<PositionerState>>({
  name: 'SelectPositioner',
  tag: 'div',
  isContainer: true,
  props: { ...positionerDeclarations, alignItemWithTrigger: BOOLEAN },
  setup: (props, context) => positionerView(ownerOf(SELECT).picker, props, context),
})
