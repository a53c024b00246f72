import { gaugeIndicatorProps } from '../../src/gauge/gaugeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeView } from '../gauge/views.js'
import { meterOf } from './context.js'

export type MeterIndicatorProps = NoProps

/** The part of the track that is filled. Its width is set for you. */
export const MeterIndicator = definePart<MeterIndicatorProps, NoProps>({
  name: 'MeterIndicator',
  tag: 'div',
  props: {},
  setup: () => gaugeView(meterOf(), gaugeIndicatorProps),
})
