import type { Ref } from 'vue'
import type { Author } from '../reactivity/EditableValue.js'
import type { ElementRef, ElementSlotProps, FunctionRef, Props, Resolver } from '../types.js'

export type NativeInput = HTMLInputElement

export interface ControlOptions {
  /** Its name in form data. A field's name wins over it. */
  name?: string
  /** The id of its form, when it is not inside it. */
  form?: string
  /**
   * Stops it from being focused, changed or submitted.
   * @default false
   */
  disabled?: boolean
}

export interface EditableOptions extends ControlOptions {
  /**
   * Stops it from being changed. It is still submitted.
   * @default false
   */
  readOnly?: boolean
  /**
   * Whether its form can be submitted only while it has a value.
   * @default false
   */
  required?: boolean
}

export interface FieldState {
  /** Whether it is disabled: itself, or by a field, a group or a fieldset. */
  disabled: boolean
  /** Whether focus has been in its field's control, and has left. */
  touched: boolean
  /** Whether its field's value differs from the one that a reset would give. */
  dirty: boolean
  /** Whether its field is valid, or `null` while that has not been checked. */
  valid: boolean | null
  /** Whether its field has a value. */
  filled: boolean
  /** Whether focus is in its field's control. */
  focused: boolean
}

export interface EditableState extends FieldState {
  /** Whether it is read-only. */
  readOnly: boolean
  /** Whether it is required. */
  required: boolean
}

export interface FieldParameter {
  /** The `useField` result that it belongs to. By default, the field of a component above. */
  field?: object
}

export interface InputRefParameter {
  /** Also receives the input element. */
  inputRef?: ElementRef
}

export interface DisabledReturnValue {
  /** Whether it is disabled: itself, or by a field, a group or a fieldset. */
  disabled: Readonly<Ref<boolean>>
}

export interface HiddenInputReturnValue {
  /** Props for the hidden `<input>` that stands for it in a form. */
  getHiddenInputProps: Resolver<ElementSlotProps>
  /** The ref that `getHiddenInputProps` binds. */
  inputRef: FunctionRef
}

/** A control, as its field knows it. */
export interface FieldControl {
  readonly name: string | undefined
  /** The id of the form that it names, if any. */
  readonly formId: string | undefined
  readonly disabled: boolean
  /** What `validate` gets. */
  readonly fieldValue: unknown
  /** What a form's values have for it, if not that. */
  readonly sentValue?: unknown
  /** Whether focus is in a popup of its own, which is not leaving it. */
  readonly holdsFocus?: boolean
  /** Who made its latest change. */
  readonly author: Author
  /** Whether its text stands for no value, and is not blank either. */
  readonly isUnreadable?: boolean
  /** Whether its owner took its latest change, once that has answered. */
  readonly answer: Promise<boolean> | undefined
  readonly initialValue: unknown
  readonly filled: boolean
  readonly dirty: boolean
  /** What the browser validates. */
  readonly inputs: NativeInput[]
  readonly element: HTMLElement | undefined
  focus(): void
}

/** A field, as one control knows it. Controls import no more of fields than this. */
export interface FieldLink {
  readonly name: string | undefined
  readonly disabled: boolean
  readonly state: FieldState
  readonly attributes: Props
  /** The id for the element that its label points at, if this control is the one to have it. */
  readonly id: string | undefined
  /** The ref that tells the label of that element's id. */
  labelTargetRef(id: string): FunctionRef | undefined
  readonly labelIds: string | undefined
  /** Adds the field's descriptions and errors to an element's finished props. */
  describe(props: Props): void
  /** The link for a member of this control, if it is a group. */
  forMember(): FieldLink
  /** Returns the function that leaves. */
  join(control: FieldControl): () => void
  onInvalid(event: Event): void
  reset(): void
}
