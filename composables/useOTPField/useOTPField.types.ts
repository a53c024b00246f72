import type { HTMLAttributes, Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  Reactive,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface OTPFieldOptions extends EditableOptions {
  /** The number of characters in the code. Each character has its own input. */
  length: number
  /** The code so far, when you control it. */
  value?: string | null
  /** The code to start with, when you do not control it. */
  defaultValue?: string
  /**
   * Which characters are allowed. Digits of any script are converted to 0 to 9, except with `'none'`.
   * @default 'numeric'
   */
  validationType?: 'numeric' | 'alpha' | 'alphanumeric' | 'none'
  /** Transforms the allowed characters, for example to upper case. It may be called again with its own result. */
  normalizeValue?: (value: string) => string
  /**
   * Hides the characters, as in a password.
   * @default false
   */
  mask?: boolean
  /**
   * Submits the form when the code is complete.
   * @default false
   */
  autoSubmit?: boolean
  /**
   * The `autocomplete` attribute of the first input.
   * @default 'one-time-code'
   */
  autoComplete?: string
  /** Which on-screen keyboard to show. The default depends on `validationType`. */
  inputMode?: HTMLAttributes['inputmode']
  /** The id of the first input. The other inputs get this id followed by `-2`, `-3` and so on. */
  id?: string
}

interface EntryDetails {
  /** Whether the text was typed or pasted. */
  reason: 'input-change' | 'input-paste'
  /** The DOM event that entered the text. */
  event: Event | undefined
}

export interface OTPFieldEvents {
  /** Called before the code changes. @vue-ignore */
  onValueChange?: (
    value: string,
    details: ChangeDetails<'input-change' | 'input-clear' | 'input-paste' | 'keyboard' | 'form-reset'>,
  ) => void
  /** Called when the user enters the last character, or a whole code at once. @vue-ignore */
  onValueComplete?: (value: string, details: EntryDetails) => void
  /** Called with the text that the user entered, if some or all of it was rejected. @vue-ignore */
  onValueInvalid?: (value: string, details: EntryDetails) => void
}

export interface UseOTPFieldParameters
  extends
    Reactive<Omit<OTPFieldOptions, 'normalizeValue'>>,
    Pick<OTPFieldOptions, 'normalizeValue'>,
    OTPFieldEvents,
    FieldParameter,
    RootRefParameter,
    InputRefParameter {}

export interface UseOTPFieldReturnValue extends RootReturnValue, HiddenInputReturnValue, DisabledReturnValue {
  /** The code so far. */
  value: Readonly<Ref<string>>
  /** Whether the code has all its characters. */
  complete: Readonly<Ref<boolean>>
  /** Props for the `<input>` of one character. `index` counts from 0. */
  getInputProps: ResolverWith<{ index: number }>
}

export type UseOTPFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
