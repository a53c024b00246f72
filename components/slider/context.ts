import type { InjectionKey } from 'vue'
import type { SliderModel } from '../../composables/useSlider/SliderModel.js'
import type { Sequence } from '../../src/collection/Sequence.js'
import type { FieldState } from '../../src/form/control.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { plainView } from '../../src/render/plainView.js'
import { partName } from '../../src/render/renamed.js'
import type { Orientation, Props } from '../../src/types.js'

export const SLIDER: InjectionKey<SliderModel> = Symbol()
export const THUMBS: InjectionKey<Sequence> = Symbol()

export interface SliderState extends FieldState {
  /** A value for each thumb, lowest first. */
  values: number[]
  /** The index of the thumb that has focus or is being dragged, or -1. */
  activeThumbIndex: number
  /** Whether a thumb is being dragged. */
  dragging: boolean
  /** The lowest value. */
  min: number
  /** The highest value. */
  max: number
  /** The interval between allowed values. */
  step: number
  /** The least number of steps between two thumbs. */
  minStepsBetweenValues: number
  /** Whether the slider is horizontal or vertical. */
  orientation: Orientation
}

export const sliderOf = () => injectOwner(SLIDER, partName(), 'SliderRoot')

export function stateOf(slider: SliderModel): SliderState {
  const { fieldState, values, min, max, step, orientation, options } = slider
  return {
    ...fieldState,
    values,
    activeThumbIndex: slider.activeIndex.value,
    dragging: slider.isDragging.value,
    min,
    max,
    step,
    minStepsBetweenValues: options.minStepsBetweenValues ?? 0,
    orientation,
  }
}

export const sliderView = (slider: SliderModel, props: (slider: SliderModel, external: Props) => Props) =>
  plainView(
    () => stateOf(slider),
    (external) => props(slider, external),
  )
