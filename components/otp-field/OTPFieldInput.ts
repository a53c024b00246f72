import { slotProps } from '../../composables/useOTPField/slotProps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { CODE, stateOf, type OTPFieldState } from './context.js'

export type OTPFieldInputProps = NoProps

interface OTPFieldInputState extends OTPFieldState {
  /** The index of this input, starting at 0. */
  index: number
}

/**
 * The input for one character. Render one input for each character of the code.
 * @attributes data-complete data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const OTPFieldInput = definePart<OTPFieldInputProps, OTPFieldInputState, 'input'>({
  name: 'OTPFieldInput',
  tag: 'input',
  props: {},
  setup() {
    const { control, inputs } = injectOwner(CODE, 'OTPFieldInput', 'OTPFieldRoot')
    const { index, ref } = inputs.add()
    return plainView(
      () => {
        const value = control.characters[index.value] ?? ''
        return { ...stateOf(control), index: index.value, value, filled: value !== '' }
      },
      (external) => slotProps(control, index.value, mergeInto({ ref }, external)),
    )
  },
})
