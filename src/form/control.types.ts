import type { Ref } from 'vue'
import type { Author } from '../reactivity/EditableValue.js'
import type { ElementRef, ElementSlotProps, FunctionRef, Props, Resolver } from '../types.js'

export type NativeInput = HTMLInputElement

export interface ControlOptions {
  /** The control's name in form data. If the field around it has a `name`, that is used instead. */
  name?: string
  /** The id of the control's form, if the control is not inside that form. */
  form?: string
  /**
   * Stops the control from being focused, changed or submitted.
   * @default false
   */
  disabled?: boolean
}

export interface EditableOptions extends ControlOptions {
  /**
   * Stops the user from changing the value. The value is still submitted.
   * @default false
   */
  readOnly?: boolean
  /**
   * Whether the control must have a value before its form can be submitted.
   * @default false
   */
  required?: boolean
}

export interface FieldState {
  /** Whether the control is disabled, either directly or by a field, a group or a fieldset. */
  disabled: boolean
  /** Whether the field's control has had focus and lost it. */
  touched: boolean
  /** Whether the field's value differs from the value that a form reset would restore. */
  dirty: boolean
  /** Whether the field is valid, or `null` if it has not been validated. */
  valid: boolean | null
  /** Whether the field has a value. */
  filled: boolean
  /** Whether the field's control has focus. */
  focused: boolean
}

export interface EditableState extends FieldState {
  /** Whether the control is read-only. */
  readOnly: boolean
  /** Whether the control is required. */
  required: boolean
}

export interface FieldParameter {
  /** The `useField` result that the control belongs to. The default is the field of an ancestor component. */
  field?: object
}

export interface InputRefParameter {
  /** A ref of your own that also receives the input element. */
  inputRef?: ElementRef
}

export interface DisabledReturnValue {
  /** Whether the control is disabled, either directly or by a field, a group or a fieldset. */
  disabled: Readonly<Ref<boolean>>
}

export interface HiddenInputReturnValue {
  /** Props for the hidden `<input>` that represents the control in a form. */
  getHiddenInputProps: Resolver<ElementSlotProps>
  /** The ref that `getHiddenInputProps` binds. */
  inputRef: FunctionRef
}

export interface HiddenInputsReturnValue {
  /** Returns the props of each hidden `<input>` that submits the value with a form. Render the inputs with `v-for`. */
  getHiddenInputsProps: () => ElementSlotProps[]
  /**
   * The ref to bind on each hidden input in a Vapor component, because Vapor ignores a ref inside `v-bind`. Vapor
   * support is experimental.
   */
  hiddenInputRef: FunctionRef
}

/** What a field needs from its control. */
export interface FieldControl {
  readonly name: string | undefined
  /** The control's `form` option, if it has one. */
  readonly formId: string | undefined
  readonly disabled: boolean
  /** The value that is passed to `validate`. */
  readonly fieldValue: unknown
  /** The value to list in the form's values, if that differs from `fieldValue`. */
  readonly sentValue?: unknown
  /** True while focus is in the control's own popup. The field then still counts as focused. */
  readonly holdsFocus?: boolean
  /** Who made the latest change: the user, the app or the browser. */
  readonly author: Author
  /** True if the control's text is not blank but cannot be parsed as a value. */
  readonly isUnreadable?: boolean
  /** A broken constraint that the control has found itself, and has set on one of its inputs. */
  readonly problem?: { flag: string; message: string }
  /** Resolves to whether the app accepted the latest change. */
  readonly answer: Promise<boolean> | undefined
  readonly initialValue: unknown
  readonly filled: boolean
  readonly dirty: boolean
  /** The native inputs that the browser validates. */
  readonly inputs: NativeInput[]
  readonly element: HTMLElement | undefined
  focus(): void
  /** Writes a `min` or `max` as the control writes its value. */
  textOfLimit?(limit: number): string
}

/** What a control needs from its field. Controls import only this type, so they bundle none of the field's code. */
export interface FieldLink {
  readonly name: string | undefined
  readonly disabled: boolean
  readonly state: FieldState
  readonly attributes: Props
  /** The id that the field's label points at. It is `undefined` if the label is not for this control. */
  readonly id: string | undefined
  /** Returns a ref that registers `id` as the target of the field's label. */
  labelTargetRef(id: string): FunctionRef | undefined
  readonly labelIds: string | undefined
  /** Adds the field's descriptions and errors to an element's finished props. */
  describe(props: Props, omitsHints?: boolean): void
  /** Creates the link for a member of this control, if the control is a group. */
  forMember(): FieldLink
  /** Adds a control to the field. Returns a function that removes it. */
  join(control: FieldControl): () => void
  onInvalid(event: Event): void
  reset(): void
}
