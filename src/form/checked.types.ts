import type { EditableOptions, EditableState } from './control.types.js'

export interface CheckedOptions {
  /** Whether it is checked, when you control that. */
  checked?: boolean
  /**
   * Whether it starts checked, when you do not control it.
   * @default false
   */
  defaultChecked?: boolean
}

export interface CheckableElementOptions {
  /** The id that a `<label for>` names. It goes to the hidden input, unless the root is a `<button>`. */
  id?: string
  /**
   * Whether the root is a `<button>`. A part reads that from its tag; say so for a component, for `#render`
   * and with a composable.
   * @default false
   */
  nativeButton?: boolean
}

export interface CheckableOptions extends CheckedOptions, EditableOptions, CheckableElementOptions {
  /**
   * Its value in form data while it is checked. In a group it may be of any type, and tells it from the others.
   * @default 'on'
   */
  value?: unknown
  /** Its value in form data while it is not checked. Without one, nothing is sent then. */
  uncheckedValue?: string
}

export interface MixedOptions {
  /**
   * Shows it as neither checked nor unchecked.
   * @default false
   */
  indeterminate?: boolean
  /**
   * Makes it the checkbox that checks and unchecks all the others of its group.
   * @default false
   */
  parent?: boolean
}

export interface CheckedValues<Model = unknown> {
  /**
   * What a plain `v-model` holds while it is checked.
   * @default true
   */
  trueValue?: Model
  /**
   * What a plain `v-model` holds while it is not.
   * @default false
   */
  falseValue?: Model
}

export interface CheckableState extends EditableState {
  /** Whether it is checked. */
  checked: boolean
}
