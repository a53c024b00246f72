import { inject } from 'vue'
import { thumbInputProps, thumbProps } from '../../composables/useSlider/thumbProps.js'
import type { SliderInputOptions } from '../../composables/useSlider/useSlider.types.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { pick } from '../../src/props/pick.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { Part } from '../../src/render/part.types.js'
import { exposeInput, withInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { sliderOf, stateOf, THUMBS, type SliderState } from './context.js'

export type SliderThumbProps = SliderInputOptions

/** Whether a prop belongs on the inner input, because the input is the element that gets focus. */
const isForInput = (key: string) =>
  /^(aria-(label|describedby|valuetext)|tabindex$|on(Focus|Blur|Keydown)$)/.test(key)

/**
 * The handle for one value, with a native range input inside it. The input receives `aria-label` and similar
 * attributes, `tabindex`, and the listeners for `focus`, `blur` and `keydown`. The template ref exposes the input as
 * `input`.
 * @attributes data-index data-orientation data-dragging
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SliderThumb = definePart<SliderThumbProps, SliderState>({
  name: 'SliderThumb',
  tag: 'div',
  props: { index: Number, disabled: BOOLEAN, getAriaLabel: null, getAriaValueText: null },
  setup(props, context) {
    const slider = sliderOf()
    const place = inject(THUMBS)!.add()
    const getOptions = () => ({ ...props, index: props.index ?? place.index.value })
    exposeInput(context, () => slider.inputOf(getOptions().index))

    return {
      state: liveState(() => ({ ...stateOf(slider), disabled: !!props.disabled || slider.disabled })),
      props(external) {
        const forThumb = pick(external, (key) => !isForInput(key))
        return thumbProps(slider, getOptions(), mergeInto({ ref: place.ref }, forThumb))
      },
      place: withInput(() => thumbInputProps(slider, getOptions(), pick(context.attrs, isForInput))),
    }
  },
}) as Part<SliderThumbProps, SliderState, 'div', HasInput>
