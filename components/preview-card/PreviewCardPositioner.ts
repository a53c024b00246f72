import type { PositionerState } from '../../src/popup/popup.types.js'
import { withCardAliases } from '../../composables/usePreviewCard/PreviewCard.js'
import type { PreviewCardPositionOptions } from '../../composables/usePreviewCard/usePreviewCard.types.js'
import { definePart } from '../../src/render/definePart.js'
import { OFFSET, positionerDeclarations } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { cardOf } from './context.js'

export type PreviewCardPositionerProps = PreviewCardPositionOptions

/**
 * Teleports the card and places it at its anchor.
 * @attributes data-open data-closed data-side data-align data-alignment data-anchor-hidden data-instant
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const PreviewCardPositioner = definePart<PreviewCardPositionerProps, PositionerState>({
  name: 'PreviewCardPositioner',
  tag: 'div',
  isContainer: true,
  props: { ...positionerDeclarations, alignment: null, alignmentOffset: OFFSET },
  setup: (props, context) => positionerView(cardOf(), withCardAliases(props), context),
})
