import { provide } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PositionerState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import { ownerOf } from '../picker/context.js'
import { positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { popupStateOf, POSITIONED, SEARCH, type EmptyState } from './context.js'

export type ComboboxPositionerProps = PositionOptions

/**
 * Teleports the list, and places it at the input, its group or the trigger.
 * @attributes data-open data-closed data-side data-align data-anchor-hidden data-empty
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const ComboboxPositioner = definePart<ComboboxPositionerProps, PositionerState & EmptyState>({
  name: 'ComboboxPositioner',
  tag: 'div',
  isContainer: true,
  props: positionerDeclarations,
  setup(props, context) {
    const search = ownerOf(SEARCH)
    provide(POSITIONED, search)
    return { ...positionerView(search.picker, props, context), state: popupStateOf(search) }
  },
})
