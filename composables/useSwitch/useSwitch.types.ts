import type { InputHTMLAttributes, Ref } from 'vue'
import type { CheckedOptions } from '../../src/form/checked.types.js'
import type {
  ChangeDetails,
  ElementRef,
  FunctionRef,
  Reactive,
  Resolver,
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
  /** It is about to be flipped, or put back by its form's reset. */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'input-change' | 'form-reset'>) => void
}

export interface UseSwitchParameters extends Reactive<SwitchOptions>, SwitchEvents {
  /** Also receives the input element. */
  inputRef?: ElementRef
}

interface InputSlotProps extends InputHTMLAttributes {
  ref: FunctionRef
}

export interface UseSwitchReturnValue {
  /** Whether it is on. */
  checked: Readonly<Ref<boolean>>
  /** Whether it is disabled, itself or by a `<fieldset>`. */
  disabled: Readonly<Ref<boolean>>
  /** Whether it is read-only. */
  readOnly: Readonly<Ref<boolean>>
  /** Whether it has focus and should show it. */
  focusVisible: Readonly<Ref<boolean>>
  /** Props for the `<input>`. */
  getInputProps: Resolver<InputSlotProps>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
}

export type UseSwitchInputSlotProps<External = object> = SlotProps<InputSlotProps, External>
