import { numberInputProps } from '../../composables/useNumberField/inputProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { numberOf, numberView, type NumberFieldState } from './context.js'

export type NumberFieldInputProps = NoProps

/**
 * The input that the user types a number in.
 * @attributes data-scrubbing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const NumberFieldInput = definePart<NumberFieldInputProps, NumberFieldState, 'input'>({
  name: 'NumberFieldInput',
  tag: 'input',
  props: {},
  setup: () => numberView(numberOf(), numberInputProps),
})
