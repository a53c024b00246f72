import type { ViewportState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { viewportView } from '../popup/viewportView.js'
import { tooltipOf } from './context.js'

export type TooltipViewportProps = NoProps

/**
 * Holds the content of a tooltip that has several triggers, and lets you animate from one trigger's content to the
 * next. The new content is in a child with `data-current`. A copy of the old content is in a child with
 * `data-previous`.
 * @attributes data-activation-direction data-transitioning data-instant
 * @variables --popup-width --popup-height --positioner-width --positioner-height
 */
export const TooltipViewport = definePart<TooltipViewportProps, ViewportState>({
  name: 'TooltipViewport',
  tag: 'div',
  props: {},
  setup: (props, context) => viewportView(tooltipOf(), props, context),
})
