import type { PositionerState } from '../../composables/popup/popup.types.js'
import type { PreviewCardPositionOptions } from '../../composables/usePreviewCard/usePreviewCard.types.js'
import { definePart } from '../../src/render/definePart.js'
import { positionerProps } from '../popup/declarations.js'
import { positionerView } from '../popup/views.js'
import { cardOf } from './context.js'

export type PreviewCardPositionerProps = PreviewCardPositionOptions

/** Teleports the card and places it at its anchor. */
export const PreviewCardPositioner = definePart<PreviewCardPositionerProps, PositionerState>({
  name: 'PreviewCardPositioner',
  tag: 'div',
  isContainer: true,
  props: { ...positionerProps, alignment: null, alignmentOffset: Number },
  setup: (props, context) => positionerView(cardOf('PreviewCardPositioner'), props, context),
})
