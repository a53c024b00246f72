import { defineProvider } from '../../src/render/defineProvider.js'
import { ownerOf } from '../picker/context.js'
import type { PlaceholderProps, Untyped, ValueState } from '../picker/parts.types.js'
import { valueState } from '../picker/views.js'
import { SEARCH } from './context.js'

export type ComboboxValueProps = PlaceholderProps

/** Shows the selected value: through its slot, or else as the value's label. It renders no element. */
export const ComboboxValue = defineProvider<ComboboxValueProps, ValueState<Untyped>>({
  name: 'ComboboxValue',
  props: { placeholder: String },
  setup: () => valueState(ownerOf(SEARCH).picker),
  fallback: ({ label }, { placeholder = '' }) => label || placeholder,
})
