import type { PositionerState } from '../../composables/popup/popup.types.js'
import type { PreviewCardPositionOptions } from '../../composables/usePreviewCard/usePreviewCard.types.js'
import { definePart } from '../../src/render/definePart.js'
import { positionerProps } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { cardOf } from './context.js'

export type PreviewCardPositionerProps = PreviewCardPositionOptions

/**
 * Teleports the card and places it at its anchor.
 * @attributes data-open data-closed data-side data-align data-alignment data-anchor-hidden
 * @variables --available-width --available-height --anchor-width --anchor-height --transform-origin
 */
export const PreviewCardPositioner = definePart<PreviewCardPositionerProps, PositionerState>({
  name: 'PreviewCardPositioner',
  tag: 'div',
  isContainer: true,
  props: { ...positionerProps, alignment: null, alignmentOffset: Number },
  setup: (props, context) => positionerView(cardOf('PreviewCardPositioner'), props, context),
})
