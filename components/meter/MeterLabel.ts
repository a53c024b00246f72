import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeLabelView } from '../gauge/views.js'
import { meterOf } from './context.js'

export type MeterLabelProps = NoProps

/** The label of a meter. */
export const MeterLabel = definePart<MeterLabelProps, NoProps, 'span'>({
  name: 'MeterLabel',
  tag: 'span',
  props: {},
  setup: () => gaugeLabelView(meterOf()),
})
