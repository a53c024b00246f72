import { provide } from 'vue'
import { createRadio, RADIOS } from '../../composables/useRadioGroup/Radios.js'
import type { RadioOptions } from '../../composables/useRadioGroup/useRadioGroup.types.js'
import type { CheckableState } from '../../src/form/checked.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { Part } from '../../src/render/part.types.js'
import { checkableView } from '../form/checkableView.js'
import type { HasInput } from '../form/parts.types.js'
import { RADIO } from './context.js'

export type RadioRootProps = RadioOptions

/**
 * One radio of a group, with a hidden input beside it. The template ref exposes the hidden input as `input`.
 * @attributes data-checked data-unchecked data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const RadioRoot = definePart<RadioRootProps, CheckableState, 'span'>({
  name: 'RadioRoot',
  tag: 'span',
  props: {
    value: null,
    disabled: BOOLEAN,
    readOnly: BOOLEAN,
    required: BOOLEAN,
    id: String,
    nativeButton: BOOLEAN,
  },
  setup(props, context) {
    const group = injectOwner(RADIOS, 'RadioRoot', 'RadioGroup')
    const radio = createRadio(props, () => {}, useSurroundings(true), group)
    provide(RADIO, radio)
    return checkableView(radio, context, () => radio.checkableState)
  },
}) as Part<RadioRootProps, CheckableState, 'span', HasInput>
