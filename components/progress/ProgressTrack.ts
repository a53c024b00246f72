import { gaugeTrackProps } from '../../src/gauge/gaugeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeView } from '../gauge/views.js'
import { progressOf, type ProgressState } from './context.js'

export type ProgressTrackProps = NoProps

/**
 * The track, which represents the whole range.
 * @attributes data-indeterminate data-progressing data-complete
 */
export const ProgressTrack = definePart<ProgressTrackProps, ProgressState>({
  name: 'ProgressTrack',
  tag: 'div',
  props: {},
  setup: () => gaugeView(progressOf(), gaugeTrackProps),
})
