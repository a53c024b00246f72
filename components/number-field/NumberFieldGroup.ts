import { numberGroupProps } from '../../composables/useNumberField/useNumberField.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { numberOf, numberView, type NumberFieldState } from './context.js'

export type NumberFieldGroupProps = NoProps

/**
 * The element around a number field's input and its buttons.
 * @attributes data-scrubbing data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const NumberFieldGroup = definePart<NumberFieldGroupProps, NumberFieldState>({
  name: 'NumberFieldGroup',
  tag: 'div',
  props: {},
  setup: () => numberView(numberOf(), numberGroupProps),
})
