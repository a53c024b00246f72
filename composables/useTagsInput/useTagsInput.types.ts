import type { Ref } from 'vue'
import type {
  DisabledReturnValue,
  EditableOptions,
  FieldParameter,
  HiddenInputsReturnValue,
  InputRefParameter,
} from '../../src/form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  FunctionRef,
  MemberResolver,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** Text that did not become a tag. */
export interface TagRejection {
  /** The text, without spaces around it. */
  text: string
  /** `'duplicate'` if there is such a tag already, `'max'` if there is no room, and `'invalid'` if `validateTag` refused it. */
  reason: 'duplicate' | 'max' | 'invalid'
  /** The reason in words. Screen readers say it. */
  message: string
}

/** Why the tags changed. `'input-change'` is a typed delimiter, and `'keyboard'` is Enter. */
export type TagsChangeReason =
  | 'input-change'
  | 'input-paste'
  | 'keyboard'
  | 'focus-out'
  | 'item-press'
  | 'chip-remove-press'
  | 'clear-press'
  | 'form-reset'
  | 'none'

export interface TagsInputOptions extends EditableOptions {
  /** The controlled tags. */
  value?: readonly string[] | null
  /**
   * The initial tags, when the value is uncontrolled.
   * @default []
   */
  defaultValue?: readonly string[] | null
  /** The controlled text in the input, which is not a tag yet. With an autocomplete, its value is that text. */
  inputValue?: string | null
  /**
   * The texts that end a tag when they are typed or pasted. Pasted line breaks and tabs always do.
   * @default [',']
   */
  delimiters?: readonly string[] | string
  /** How many tags the user can have. */
  max?: number
  /**
   * Whether the text in the input becomes a tag when focus leaves the control.
   * @default true
   */
  addOnBlur?: boolean
  /**
   * Lets the user add the same tag more than once.
   * @default false
   */
  allowDuplicates?: boolean
  /**
   * Whether a double click, Enter or F2 on a tag lets the user change its text.
   * @default true
   */
  editable?: boolean
  /** The id of the input. Use this id in a `<label for>`. */
  id?: string
}

export interface TagsInputFunctions {
  /** Checks the text of a new or edited tag. Return a message to refuse it. */
  validateTag?: (text: string) => string | null | undefined | false | void
}

export interface TagsInputEvents {
  /** Called before the tags change. @vue-ignore */
  onValueChange?: (value: string[], details: ChangeDetails<TagsChangeReason>) => void
  /** Called before the text in the input changes. @vue-ignore */
  onInputValueChange?: (inputValue: string, details: ChangeDetails<TagsChangeReason>) => void
  /** Called for each text that is refused. The text stays in the input. @vue-ignore */
  onTagReject?: (rejection: TagRejection) => void
}

export interface TagOptions {
  /** The tag's index in the value. */
  index: number
}

export interface UseTagsInputParameters
  extends
    Reactive<TagsInputOptions>,
    TagsInputFunctions,
    TagsInputEvents,
    FieldParameter,
    InputRefParameter,
    RootRefParameter {
  /** A `useAutocomplete` result that suggests tags. Pass `getInputProps()` to its own `getInputProps`. */
  autocomplete?: object
}

export interface UseTagsInputReturnValue
  extends RootReturnValue, DisabledReturnValue, HiddenInputsReturnValue {
  /** The tags. */
  value: Readonly<Ref<readonly string[]>>
  /** The text in the input. */
  inputValue: Readonly<Ref<string>>
  /** The index of the tag that the user is editing, if any. */
  editingIndex: Readonly<Ref<number | undefined>>
  /** Why the last text was refused, until the user types again. */
  rejection: Readonly<Ref<TagRejection | undefined>>
  /** Props for the `<input>` in which the user types. */
  getInputProps: Resolver<ElementSlotProps>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
  /** Props for a tag. */
  getItemProps: MemberResolver<TagOptions>
  /** Props for the button in a tag that removes it. */
  getItemRemoveProps: MemberResolver<TagOptions>
  /** Props for the `<input>` that you render inside the tag at `editingIndex`. */
  getEditInputProps: Resolver<ElementSlotProps>
  /** Props for the button that removes all tags. */
  getClearProps: Resolver<ElementSlotProps>
}

export type UseTagsInputRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
