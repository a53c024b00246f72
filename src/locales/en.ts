import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('en')
const characters = (count: number) =>
  plural(count, { one: `${count} character`, other: `${count} characters` })

/** English. Use it to replace the browser's validation messages, or the language of an outer provider. */
const messages: Required<Messages> = {
  increment: 'Increase',
  decrement: 'Decrease',
  numberField: 'Number field',
  notifications: 'Notifications',
  rangeStart: (value) => `${value} start range`,
  rangeEnd: (value) => `${value} end range`,
  codeCharacter: (position, length) => `character ${position} of ${length}`,
  removed: (label) => `${label} removed`,
  valueMissing: 'This field is required.',
  invalidEmail: 'Enter an email address.',
  invalidUrl: 'Enter a web address.',
  badInput: 'Enter a valid value.',
  patternMismatch: 'Use the requested format.',
  tooShort: (minLength) => `Use at least ${characters(minLength)}.`,
  tooLong: (maxLength) => `Use at most ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `The value must be at least ${min}.`,
  rangeOverflow: (max) => `The value must be at most ${max}.`,
  stepMismatch: 'Enter one of the allowed values.',
}

export default messages
