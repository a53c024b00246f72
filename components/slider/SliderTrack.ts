import { sliderTrackProps } from '../../composables/useSlider/useSlider.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { sliderOf, sliderView, type SliderState } from './context.js'

export type SliderTrackProps = NoProps

/**
 * The line that a slider's thumbs move along.
 * @attributes data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderTrack = definePart<SliderTrackProps, SliderState>({
  name: 'SliderTrack',
  tag: 'div',
  props: {},
  setup: () => sliderView(sliderOf(), sliderTrackProps),
})
