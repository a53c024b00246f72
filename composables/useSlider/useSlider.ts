import { computed } from 'vue'
import { compositeProps } from '../../src/form/compositeProps.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { isMainPress } from '../../src/press/followPointer.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver, resolverWith, rootSlot } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps, Props } from '../../src/types.js'
import { dragThumb } from './dragThumb.js'
import { SliderModel } from './SliderModel.js'
import { thumbInputProps, thumbProps } from './thumbProps.js'
import type {
  Reported,
  SliderInputOptions,
  SliderOptions,
  SliderThumbOptions,
  SliderValues,
  UseSliderParameters,
  UseSliderReturnValue,
} from './useSlider.types.js'

/** A slider with one thumb for a number, or several thumbs for a range. */
export function useSlider<Value extends SliderValues = number>(
  parameters: UseSliderParameters<Value> = {},
): UseSliderReturnValue<Value> {
  const options = readParameters<SliderOptions>(parameters)
  const slider = new SliderModel(options, emitTo(parameters), surroundingsOf(parameters, 'useSlider'))

  return {
    value: computed(() => slider.value as Reported<Value>),
    values: computed(() => slider.values),
    formattedValues: computed(() => slider.formattedValues),
    disabled: computed(() => slider.disabled),
    dragging: computed(() => slider.isDragging.value),
    activeThumbIndex: computed(() => slider.activeIndex.value),
    ...rootSlot(parameters, (external) => sliderProps(slider, external)),
    getLabelProps: resolver((external) => sliderLabelProps(slider, external)),
    getValueProps: resolver<object>((external) => sliderValueProps(slider, external)),
    getControlProps: resolver<object>((external) => sliderControlProps(slider, external)),
    getTrackProps: resolver((external) => sliderTrackProps(slider, external)),
    getIndicatorProps: resolver<object>((external) => sliderIndicatorProps(slider, external)),
    getThumbProps: resolverWith<SliderThumbOptions, ElementSlotProps>(
      ['index', 'disabled'],
      (options, external) => thumbProps(slider, options, external),
    ),
    getInputProps: resolverWith<SliderInputOptions, ElementSlotProps>(
      ['index', 'disabled', 'getAriaLabel', 'getAriaValueText'],
      (options, external) => thumbInputProps(slider, options, external),
    ),
  }
}

const createHandlePointerdown = (slider: SliderModel) => (event: PointerEvent) => {
  if (isMainPress(event) && !slider.isDragging.value) dragThumb(slider, event)
}

/** Stops the drag from selecting text and from taking focus away from the thumb. */
const createHandleMousedown = () => (event: Event) => event.preventDefault()

export const sliderProps = (slider: SliderModel, external: Props) =>
  slider.label(
    compositeProps(slider, { role: 'group', dir: slider.options.dir }, external),
    slider.labels.value,
  )

export const sliderLabelProps = (slider: SliderModel, external: Props, id?: string) =>
  slider.labels.link(mergeInto({ ...slider.attributes, onClick: () => slider.focus() }, external), id)

export function sliderValueProps(slider: SliderModel, external: Props) {
  const own = {
    for: slider.values.map((_, index) => slider.inputIdOf(index)).join(' '),
    // Detach the <output> from its form. A reset would replace its text nodes, and Vue would keep writing to the old
    // ones.
    form: '',
    // Screen readers already announce each value from its thumb.
    'aria-live': 'off',
    ...slider.attributes,
  }
  return mergeInto(own, external)
}

export function sliderControlProps(slider: SliderModel, external: Props) {
  const own = {
    // A touch that moves across the track, rather than along it, scrolls the page.
    style: { touchAction: slider.isVertical ? 'pan-x' : 'pan-y' },
    ...slider.attributes,
    'data-base-ui-swipe-ignore': '',
    onPointerdown: createHandlePointerdown(slider),
    onMousedown: createHandleMousedown(),
  }
  return mergeInto(own, external)
}

export const sliderTrackProps = (slider: SliderModel, external: Props) =>
  mergeInto(
    { ref: slotRef(slider, 'track'), style: { position: 'relative' }, ...slider.attributes },
    external,
  )

export function sliderIndicatorProps(slider: SliderModel, external: Props) {
  const { values, min } = slider
  const start = slider.percentOf(values.length > 1 ? values[0]! : min)
  const [from, length] = [`${start}%`, `${slider.percentOf(values.at(-1) ?? min) - start}%`]
  const style = slider.isVertical
    ? { position: 'absolute', bottom: from, height: length, width: 'inherit' }
    : { position: 'relative', insetInlineStart: from, width: length, height: 'inherit' }
  return mergeInto({ style, ...slider.attributes }, external)
}
