import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('en')
const characters = (count: number) =>
  plural(count, { one: `${count} character`, other: `${count} characters` })
const days = (count: number) => plural(count, { one: `${count} day`, other: `${count} days` })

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
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
  previousYears: 'Earlier years',
  nextYears: 'Later years',
  chooseMonth: 'Choose a month',
  chooseYear: 'Choose a year',
  chooseOtherEnd: 'Choose the other end of the range.',
  dateSelected: (value) => `${value} selected`,
  chooseDate: 'Choose date',
  changeDate: (value) => `Change date, ${value}`,
  clearDate: 'Clear date',
  startDate: 'Start date',
  endDate: 'End date',
  invalidDate: (example) => `Enter a date, such as ${example}.`,
  invalidTime: (example) => `Enter a time, such as ${example}.`,
  tooEarly: (min) => `Choose ${min} or later.`,
  tooLate: (max) => `Choose ${max} or earlier.`,
  dateUnavailable: (date) => `${date} is not available.`,
  rangeIncomplete: 'Enter both a start date and an end date.',
  rangeReversed: 'The end must not be before the start.',
  rangeTooShort: (minDays) => `Choose at least ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Choose at most ${days(maxDays)}.`,
}

export default messages
