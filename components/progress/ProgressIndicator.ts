import { gaugeIndicatorProps } from '../../src/gauge/gaugeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeView } from '../gauge/views.js'
import { progressOf, type ProgressState } from './context.js'

export type ProgressIndicatorProps = NoProps

/**
 * The part of the track that is filled. Its width is set for you, unless the value is unknown.
 * @attributes data-indeterminate data-progressing data-complete
 */
export const ProgressIndicator = definePart<ProgressIndicatorProps, ProgressState>({
  name: 'ProgressIndicator',
  tag: 'div',
  props: {},
  setup: () => gaugeView(progressOf(), gaugeIndicatorProps),
})
