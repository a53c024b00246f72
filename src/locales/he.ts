import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('he')
const characters = (count: number) =>
  plural(count, { one: 'תו אחד', two: 'שני תווים', other: `${count} תווים` })
const days = (count: number) => plural(count, { one: 'יום אחד', two: 'יומיים', other: `${count} ימים` })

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
  previousMonth: 'החודש הקודם',
  nextMonth: 'החודש הבא',
  previousYear: 'השנה הקודמת',
  nextYear: 'השנה הבאה',
  previousYears: 'שנים קודמות',
  nextYears: 'השנים הבאות',
  chooseMonth: 'בחירת חודש',
  chooseYear: 'בחירת שנה',
  chooseOtherEnd: 'יש לבחור את הקצה השני של הטווח.',
  dateSelected: (value) => `נבחר: ${value}`,
  chooseDate: 'בחירת תאריך',
  changeDate: (value) => `שינוי התאריך, ${value}`,
  clearDate: 'ניקוי התאריך',
  startDate: 'תאריך התחלה',
  endDate: 'תאריך סיום',
  invalidDate: (example) => `יש להזין תאריך, למשל ${example}.`,
  invalidTime: (example) => `יש להזין שעה, למשל ${example}.`,
  tooEarly: (min) => `יש לבחור ${min} או מאוחר יותר.`,
  tooLate: (max) => `יש לבחור ${max} או מוקדם יותר.`,
  dateUnavailable: (date) => `${date} אינו זמין.`,
  rangeIncomplete: 'יש להזין תאריך התחלה ותאריך סיום.',
  rangeReversed: 'הסיום אינו יכול להיות לפני ההתחלה.',
  rangeTooShort: (minDays) => `יש לבחור לפחות ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `יש לבחור לכל היותר ${days(maxDays)}.`,
}

export default messages
