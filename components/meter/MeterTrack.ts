import { gaugeTrackProps } from '../../src/gauge/gaugeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeView } from '../gauge/views.js'
import { meterOf } from './context.js'

export type MeterTrackProps = NoProps

/** The track, which represents the whole range. */
export const MeterTrack = definePart<MeterTrackProps, NoProps>({
  name: 'MeterTrack',
  tag: 'div',
  props: {},
  setup: () => gaugeView(meterOf(), gaugeTrackProps),
})
