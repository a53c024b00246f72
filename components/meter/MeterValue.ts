import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeValueView } from '../gauge/views.js'
import { meterOf } from './context.js'

export type MeterValueProps = NoProps

interface MeterValueState {
  /** The value as text. */
  formattedValue: string
  /** The value, clamped to the range. */
  value: number
}

/** Shows the value as text, or renders its slot if it has one. */
export const MeterValue = definePart<MeterValueProps, MeterValueState, 'span'>({
  name: 'MeterValue',
  tag: 'span',
  props: {},
  setup() {
    const gauge = meterOf()
    return gaugeValueView(gauge, () => ({ formattedValue: gauge.formattedValue!, value: gauge.value }))
  },
})
