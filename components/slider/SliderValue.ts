import { sliderValueProps } from '../../composables/useSlider/useSlider.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { sliderOf, stateOf, type SliderState } from './context.js'

export type SliderValueProps = NoProps

interface SliderValueState extends SliderState {
  /** Each value, formatted with the slider's `format`. */
  formattedValues: string[]
}

/**
 * Shows a slider's value as text, or renders its slot if it has one.
 * @attributes data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderValue = definePart<SliderValueProps, SliderValueState, 'output'>({
  name: 'SliderValue',
  tag: 'output',
  props: {},
  setup() {
    const slider = sliderOf()
    return {
      state: liveState(() => ({ ...stateOf(slider), formattedValues: slider.formattedValues })),
      fallback: () => slider.formattedValues.join(' – '),
      props: (external) => sliderValueProps(slider, external),
    }
  },
})
