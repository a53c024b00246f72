import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeValueView } from '../gauge/views.js'
import { progressOf, type ProgressState } from './context.js'

export type ProgressValueProps = NoProps

interface ProgressValueState extends ProgressState {
  /** The value as text. */
  formattedValue: string | null
  /** The value, clamped to the range. */
  value: number | null
}

/**
 * Shows the value as text, or renders its slot if it has one.
 * @attributes data-indeterminate data-progressing data-complete
 */
export const ProgressValue = definePart<ProgressValueProps, ProgressValueState, 'span'>({
  name: 'ProgressValue',
  tag: 'span',
  props: {},
  setup() {
    const gauge = progressOf()
    return gaugeValueView(gauge, () => ({
      ...gauge.state,
      formattedValue: gauge.formattedValue,
      value: gauge.value,
    }))
  },
})
