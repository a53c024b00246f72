import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('he')
const characters = (count: number) =>
  plural(count, { one: 'תו אחד', two: 'שני תווים', other: `${count} תווים` })

/** Hebrew, model-translated. */
const messages: Required<Messages> = {
  increment: 'הגדלה',
  decrement: 'הקטנה',
  numberField: 'שדה מספר',
  notifications: 'התראות',
  rangeStart: (value) => `${value}, תחילת הטווח`,
  rangeEnd: (value) => `${value}, סוף הטווח`,
  codeCharacter: (position, length) => `תו ${position} מתוך ${length}`,
  removed: (label) => `${label} הוסר`,
  valueMissing: 'זהו שדה חובה.',
  invalidEmail: 'יש להזין כתובת אימייל.',
  invalidUrl: 'יש להזין כתובת אינטרנט.',
  badInput: 'יש להזין ערך תקין.',
  patternMismatch: 'יש להשתמש בתבנית הנדרשת.',
  tooShort: (minLength) => `יש להזין לפחות ${characters(minLength)}.`,
  tooLong: (maxLength) => `יש להזין לכל היותר ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `הערך חייב להיות לפחות ${min}.`,
  rangeOverflow: (max) => `הערך חייב להיות לכל היותר ${max}.`,
  stepMismatch: 'יש להזין אחד מהערכים המותרים.',
}

export default messages
