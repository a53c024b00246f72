import type { ViewportState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { viewportView } from '../popup/viewportView.js'
import { cardOf } from './context.js'

export type PreviewCardViewportProps = NoProps

/**
 * Holds the content of a card that has several triggers, and lets you animate from one trigger's content to the next.
 * The new content is in a child with `data-current`. A copy of the old content is in a child with `data-previous`.
 * @attributes data-activation-direction data-transitioning data-instant
 * @variables --popup-width --popup-height --positioner-width --positioner-height
 */
export const PreviewCardViewport = definePart<PreviewCardViewportProps, ViewportState>({
  name: 'PreviewCardViewport',
  tag: 'div',
  props: {},
  setup: (props, context) => viewportView(cardOf(), props, context),
})
