import type { InputHTMLAttributes, Ref } from 'vue'
import type { CheckableReturnValue, UncheckedInputReturnValue } from '../../src/form/checkableApi.js'
import type { CheckableOptions, CheckedOptions } from '../../src/form/checked.types.js'
import type { FieldParameter, InputRefParameter } from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  FunctionRef,
  Reactive,
  Resolver,
  RootRefParameter,
  SlotProps,
} from '../../src/types.js'

export interface SwitchOptions extends CheckedOptions {
  /**
   * Stops the switch from being focused, toggled or submitted.
   * @default false
   */
  disabled?: boolean
  /**
   * Stops the user from toggling the switch.
   * @default false
   */
  readOnly?: boolean
  /**
   * Whether the switch must be on before its form can be submitted.
   * @default false
   */
  required?: boolean
}

export interface SwitchEvents {
  /** Called before the switch is toggled, or reset by its form. @vue-ignore */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'input-change' | 'form-reset'>) => void
}

export interface SwitchControlOptions extends Omit<CheckableOptions, 'value'> {
  /**
   * The value that is submitted while the switch is on.
   * @default 'on'
   */
  value?: string | number
}

export interface UseSwitchParameters
  extends Reactive<SwitchControlOptions>, SwitchEvents, FieldParameter, RootRefParameter, InputRefParameter {}

interface SwitchInputSlotProps extends InputHTMLAttributes {
  /** Gives Plinth access to the element. */
  ref: FunctionRef
}

export interface UseSwitchReturnValue extends CheckableReturnValue, UncheckedInputReturnValue {
  /** Whether the input from `getInputProps` has focus and should show a focus ring. */
  focusVisible: Readonly<Ref<boolean>>
  /** Props for an `<input>` that is the switch itself. Use it instead of a root and a hidden input. */
  getInputProps: Resolver<SwitchInputSlotProps>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
  /** Props for the thumb, which is the part that moves. */
  getThumbProps: Resolver<object>
}

export type UseSwitchInputSlotProps<External = object> = SlotProps<SwitchInputSlotProps, External>
