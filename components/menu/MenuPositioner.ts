import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { menuOf } from './context.js'

export type MenuPositionerProps = PositionOptions

/**
 * Teleports the menu and places it at its anchor.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-instant
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const MenuPositioner = definePart<MenuPositionerProps, PositionerState>({
  name: 'MenuPositioner',
  tag: 'div',
  isContainer: true,
  props: positionerDeclarations,
  setup: (props, context) => positionerView(menuOf(), props, context),
})
