import { sliderLabelProps } from '../../composables/useSlider/useSlider.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { sliderOf, sliderView, type SliderState } from './context.js'

export type SliderLabelProps = NoProps

/**
 * The label of a slider's thumbs. A click on the label focuses the first thumb.
 * @attributes data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderLabel = definePart<SliderLabelProps, SliderState>({
  name: 'SliderLabel',
  tag: 'div',
  props: {},
  setup() {
    const slider = sliderOf()
    const id = slider.labels.claim()
    return sliderView(slider, (_, external) => sliderLabelProps(slider, external, id))
  },
})
