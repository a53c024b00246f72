import { sliderControlProps } from '../../composables/useSlider/useSlider.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { sliderOf, sliderView, type SliderState } from './context.js'

export type SliderControlProps = NoProps

/**
 * The area of a slider that responds to pointer presses.
 * @attributes data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderControl = definePart<SliderControlProps, SliderState>({
  name: 'SliderControl',
  tag: 'div',
  props: {},
  setup: () => sliderView(sliderOf(), sliderControlProps),
})
