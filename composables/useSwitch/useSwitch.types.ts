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
   * Stops it from being focused, flipped or submitted.
   * @default false
   */
  disabled?: boolean
  /**
   * Stops it from being flipped.
   * @default false
   */
  readOnly?: boolean
  /**
   * Whether it must be on for its form to be submitted.
   * @default false
   */
  required?: boolean
}

export interface SwitchEvents {
  /** It is about to be flipped, or put back by its form's reset. @vue-ignore */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'input-change' | 'form-reset'>) => void
}

export interface SwitchControlOptions extends Omit<CheckableOptions, 'value'> {
  /**
   * Its value in form data while it is on.
   * @default 'on'
   */
  value?: string | number
}

export interface UseSwitchParameters
  extends Reactive<SwitchControlOptions>, SwitchEvents, FieldParameter, RootRefParameter, InputRefParameter {}

interface SwitchInputSlotProps extends InputHTMLAttributes {
  /** Tells Plinth which element it is. */
  ref: FunctionRef
}

export interface UseSwitchReturnValue extends CheckableReturnValue, UncheckedInputReturnValue {
  /** Whether the input of `getInputProps` has focus and should show it. */
  focusVisible: Readonly<Ref<boolean>>
  /** Props for an `<input>` that is itself the switch, in place of a root and a hidden input. */
  getInputProps: Resolver<SwitchInputSlotProps>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
  /** Props for the part that moves. */
  getThumbProps: Resolver<object>
}

export type UseSwitchInputSlotProps<External = object> = SlotProps<SwitchInputSlotProps, External>
