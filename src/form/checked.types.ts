import type { EditableOptions, EditableState } from './control.types.js'

export interface CheckedOptions {
  /** Whether the control is checked, when you control the state. */
  checked?: boolean
  /**
   * Whether the control starts checked, when you do not control the state.
   * @default false
   */
  defaultChecked?: boolean
}

export interface CheckableElementOptions {
  /** The id for a `<label for>` to point at. It is set on the hidden input, or on the root if that is a `<button>`. */
  id?: string
  /**
   * Whether the root is a `<button>`. A part detects this from its tag. Set it when you render a component, use
   * `#render` or use a composable.
   * @default false
   */
  nativeButton?: boolean
}

export interface CheckableOptions extends CheckedOptions, EditableOptions, CheckableElementOptions {
  /**
   * The value that is submitted while the control is checked. In a group it identifies the control, and may be of any
   * type.
   * @default 'on'
   */
  value?: unknown
  /** The value that is submitted while the control is unchecked. By default, nothing is submitted. */
  uncheckedValue?: string
}

export interface MixedOptions {
  /**
   * Shows the checkbox as neither checked nor unchecked.
   * @default false
   */
  indeterminate?: boolean
  /**
   * Makes this checkbox check and uncheck all the others in its group.
   * @default false
   */
  parent?: boolean
}

export interface CheckedValues<Model = unknown> {
  /**
   * The value of a plain `v-model` while the control is checked.
   * @default true
   */
  trueValue?: Model
  /**
   * The value of a plain `v-model` while the control is unchecked.
   * @default false
   */
  falseValue?: Model
}

export interface CheckableState extends EditableState {
  /** Whether the control is checked. */
  checked: boolean
}
