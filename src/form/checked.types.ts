export interface CheckedOptions {
  /** Whether it is checked, when you control that. */
  checked?: boolean
  /**
   * Whether it starts checked, when you do not control it.
   * @default false
   */
  defaultChecked?: boolean
}
