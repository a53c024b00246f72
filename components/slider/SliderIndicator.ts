import { sliderIndicatorProps } from '../../composables/useSlider/useSlider.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { sliderOf, sliderView, type SliderState } from './context.js'

export type SliderIndicatorProps = NoProps

/**
 * The filled part of the track: up to the value, or between the outer thumbs.
 * @attributes data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderIndicator = definePart<SliderIndicatorProps, SliderState>({
  name: 'SliderIndicator',
  tag: 'div',
  props: {},
  setup: () => sliderView(sliderOf(), sliderIndicatorProps),
})
