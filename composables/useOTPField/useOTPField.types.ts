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
  /** How many characters the code has, each in an input of its own. */
  length: number
  /** The code so far, when you control it. */
  value?: string | null
  /** The code to start with, when you do not control it. */
  defaultValue?: string
  /**
   * Which characters it takes. Digits of any script count as 0 to 9, except with `'none'`.
   * @default 'numeric'
   */
  validationType?: 'numeric' | 'alpha' | 'alphanumeric' | 'none'
  /** Rewrites the characters that it takes, say to capitals. It may run on its own result. */
  normalizeValue?: (value: string) => string
  /**
   * Hides the characters, as in a password.
   * @default false
   */
  mask?: boolean
  /**
   * Submits its form when the code is complete.
   * @default false
   */
  autoSubmit?: boolean
  /**
   * The `autocomplete` of its first input.
   * @default 'one-time-code'
   */
  autoComplete?: string
  /** The on-screen keyboard to ask for. By default, one that suits `validationType`. */
  inputMode?: HTMLAttributes['inputmode']
  /** The id of its first input. The others add `-2`, `-3` and so on. */
  id?: string
}

interface EntryDetails {
  /** Whether it was typed or pasted. */
  reason: 'input-change' | 'input-paste'
  /** The DOM event behind it. */
  event: Event | undefined
}

export interface OTPFieldEvents {
  /** The code is about to change. @vue-ignore */
  onValueChange?: (
    value: string,
    details: ChangeDetails<'input-change' | 'input-clear' | 'input-paste' | 'keyboard' | 'form-reset'>,
  ) => void
  /** The user has entered its last character, or a whole code at once. @vue-ignore */
  onValueComplete?: (value: string, details: EntryDetails) => void
  /** The user has entered this text, of which some or all was not taken. @vue-ignore */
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
  /** Whether it has all its characters. */
  complete: Readonly<Ref<boolean>>
  /** Props for the `<input>` of one character. `index` counts from 0. */
  getInputProps: ResolverWith<{ index: number }>
}

export type UseOTPFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
