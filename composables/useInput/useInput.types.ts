import type { Ref } from 'vue'
import type { ControlOptions, DisabledReturnValue, FieldParameter } from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  Reactive,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** What an input can hold. A list is for a `<select multiple>`. */
export type InputValue = string | number | readonly string[] | null | undefined

export interface InputModifiers {
  /** Reports the text when the user has finished with it, not at each key. */
  lazy?: boolean
  /** Reports it without the space around it. */
  trim?: boolean
  /** Reports a number, if the text starts with one. */
  number?: boolean
}

export interface InputOptions<Value extends InputValue = string> extends ControlOptions {
  /** Its value, when you control it. */
  value?: Value
  /** The value to start with, when you do not control it. */
  defaultValue?: Value
}

export interface InputEvents<Value extends InputValue = string> {
  /** The user has changed it, or its form is being reset. Text from an input method comes when that has finished. @vue-ignore */
  onValueChange?: (value: Value, details: ChangeDetails<'none' | 'form-reset'>) => void
}

export interface UseInputParameters<Value extends InputValue = string>
  extends
    Reactive<InputOptions<Value> & InputModifiers>,
    InputEvents<Value>,
    FieldParameter,
    RootRefParameter {}

export interface UseInputReturnValue<Value extends InputValue = string>
  extends RootReturnValue, DisabledReturnValue {
  /** Its value. */
  value: Readonly<Ref<NonNullable<Value> | ''>>
}

export type UseInputRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
