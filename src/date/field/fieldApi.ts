import { computed, type Ref } from 'vue'
import { resolverWith } from '../../props/resolver.js'
import type { ElementSlotProps, Props, ResolverWith } from '../../types.js'
import type { BoundOptions } from './inputProps.js'
import type { TypedDateControl } from './TypedDateControl.js'

/** What the composables of a date field and a date picker return for their inputs. */
export interface DateInputsReturnValue {
  /** The text in the input, or in a range the first input. */
  inputValue: Readonly<Ref<string>>
  /** Props for an `<input>` that the user types in. In a range, pass `bound` for each of the two. */
  getInputProps: ResolverWith<BoundOptions, ElementSlotProps>
}

export const inputsApi = (
  control: TypedDateControl,
  getProps: (options: BoundOptions, external: Props) => Props,
): DateInputsReturnValue => ({
  inputValue: computed(() => control.textAt(0)),
  getInputProps: resolverWith<BoundOptions, ElementSlotProps>(['bound'], getProps),
})
