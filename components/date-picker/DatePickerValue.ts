import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'
import type { PlaceholderProps, Untyped } from '../picker/parts.types.js'
import { datePickerOf } from './context.js'

export type DatePickerValueProps = PlaceholderProps

export interface DatePickerValueState<Value> {
  /** The value, in ISO strings. */
  value: Value
  /** The value as text, in the root's `format`. */
  label: string
  /** Whether there is no value. */
  placeholder: boolean
}

/**
 * Shows the value: through its slot, or else as text in the root's `format`.
 * @attributes data-placeholder
 */
export const DatePickerValue = definePart<DatePickerValueProps, DatePickerValueState<Untyped>, 'span'>({
  name: 'DatePickerValue',
  tag: 'span',
  props: { placeholder: String },
  setup(props) {
    const { control } = datePickerOf()
    return {
      state: liveState(() => ({
        value: control.model,
        label: control.valueText,
        placeholder: !control.filled,
      })),
      fallback: () => control.valueText || (props.placeholder ?? ''),
      props: (external) => mergeInto({ 'data-placeholder': flag(!control.filled) }, external),
    }
  },
})
