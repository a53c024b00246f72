/** The words that Plinth itself shows or speaks. A key that you leave out keeps its default. */
export interface Messages {
  /** The name of a number field's increment button. By default, "Increase". */
  increment?: string
  /** The name of a number field's decrement button. By default, "Decrease". */
  decrement?: string
  /** What screen readers call a number field. By default, "Number field". */
  numberField?: string
  /** The name of the toast viewport. By default, "Notifications". */
  notifications?: string
  /** The spoken value of a range slider's first thumb. By default, "20 start range". */
  rangeStart?: (value: string) => string
  /** The spoken value of a range slider's second thumb. By default, "80 end range". */
  rangeEnd?: (value: string) => string
  /** The name of one input of an OTP field. `position` counts from 1. By default, "character 2 of 6". */
  codeCharacter?: (position: number, length: number) => string
  /** What screen readers say when the user removes a chip. By default, "Apple removed". */
  removed?: (label: string) => string
  /** The error of a required field that is empty. By default, the browser's message. */
  valueMissing?: string
  /** The error of an input with `type="email"`. By default, the browser's message. */
  invalidEmail?: string
  /** The error of an input with `type="url"`. By default, the browser's message. */
  invalidUrl?: string
  /** The error for text that cannot be read as a value, such as a number. By default, the browser's message. */
  badInput?: string
  /** The error for text that does not match its `pattern`. By default, the browser's message. */
  patternMismatch?: string
  /** The error for text that is shorter than `minlength`. By default, the browser's message. */
  tooShort?: (minLength: number) => string
  /** The error for text that is longer than `maxlength`. By default, the browser's message. */
  tooLong?: (maxLength: number) => string
  /** The error for a value below `min`. By default, the browser's message. */
  rangeUnderflow?: (min: string) => string
  /** The error for a value above `max`. By default, the browser's message. */
  rangeOverflow?: (max: string) => string
  /** The error for a value between two steps. By default, the browser's message. */
  stepMismatch?: string
}
