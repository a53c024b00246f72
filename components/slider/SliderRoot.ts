import { provide } from 'vue'
import { SliderModel } from '../../composables/useSlider/SliderModel.js'
import { sliderProps } from '../../composables/useSlider/useSlider.js'
import type {
  Reported,
  SliderEvents,
  SliderOptions,
  SliderValues,
} from '../../composables/useSlider/useSlider.types.js'
import { Sequence } from '../../src/collection/Sequence.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import {
  controlDeclarations,
  formatDeclarations,
  VALUE_EVENTS,
  valueDeclarations,
} from '../form/declarations.js'
import { SLIDER, sliderView, THUMBS, type SliderState } from './context.js'

export interface SliderRootProps<Value extends SliderValues = SliderValues>
  extends SliderOptions<Value>, ValueModelProps<Value, Reported<Value>>, SliderEvents<Value> {}

/**
 * Holds a number or a range for the parts inside it.
 * @attributes data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderRoot = definePart<SliderRootProps, SliderState>({
  name: 'SliderRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...controlDeclarations,
    ...valueDeclarations,
    ...formatDeclarations,
    min: Number,
    max: Number,
    step: Number,
    largeStep: Number,
    minStepsBetweenValues: Number,
    thumbCollisionBehavior: null,
    thumbAlignment: null,
    orientation: null,
    dir: null,
  },
  emits: [...VALUE_EVENTS, 'valueCommitted'],
  setup(props, { emit }) {
    const slider = new SliderModel(...withPlainModel(props, emit, 'value'), useSurroundings())
    provide(SLIDER, slider)
    provide(THUMBS, new Sequence(slider.around.mounting))
    return sliderView(slider, sliderProps)
  },
}) as unknown as new <Value extends SliderValues = number, As extends AnyTag = 'div'>(
  props: GenericProps<SliderRootProps<Value>, SliderState, As>,
) => GenericInstance<SliderRootProps<Value>, SliderState, As>
