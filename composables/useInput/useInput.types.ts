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

/** The value of an input. A list is for a `<select multiple>`. */
export type InputValue = string | number | readonly string[] | null | undefined

export interface InputModifiers {
  /** Reports the text on `change`, when the user has finished, instead of at each keystroke. */
  lazy?: boolean
  /** Removes spaces from both ends of the text. */
  trim?: boolean
  /** Reports a number instead of text, if the text starts with a number. */
  number?: boolean
}

export interface InputOptions<Value extends InputValue = string> extends ControlOptions {
  /** The value, when you control it. */
  value?: Value
  /** The value to start with, when you do not control it. */
  defaultValue?: Value
}

export interface InputEvents<Value extends InputValue = string> {
  /** Called when the user changes the value or the form is reset. Text from an input method (IME) is reported when the composition ends. @vue-ignore */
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
  /** The current value. */
  value: Readonly<Ref<NonNullable<Value> | ''>>
}

export type UseInputRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
