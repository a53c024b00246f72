import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('ar')
const characters = (count: number) =>
  plural(count, {
    one: 'حرفًا واحدًا',
    two: 'حرفين',
    few: `${count} أحرف`,
    many: `${count} حرفًا`,
    other: `${count} حرف`,
  })

/** Arabic, model-translated. */
const messages: Required<Messages> = {
  increment: 'زيادة',
  decrement: 'إنقاص',
  numberField: 'حقل رقمي',
  notifications: 'الإشعارات',
  rangeStart: (value) => `${value}، بداية النطاق`,
  rangeEnd: (value) => `${value}، نهاية النطاق`,
  codeCharacter: (position, length) => `الخانة ${position} من ${length}`,
  removed: (label) => `تمت إزالة ${label}`,
  valueMissing: 'هذا الحقل مطلوب.',
  invalidEmail: 'أدخل عنوان بريد إلكتروني.',
  invalidUrl: 'أدخل عنوان ويب.',
  badInput: 'أدخل قيمة صالحة.',
  patternMismatch: 'استخدم التنسيق المطلوب.',
  tooShort: (minLength) => `أدخل ${characters(minLength)} على الأقل.`,
  tooLong: (maxLength) => `أدخل ${characters(maxLength)} على الأكثر.`,
  rangeUnderflow: (min) => `يجب ألا تقل القيمة عن ${min}.`,
  rangeOverflow: (max) => `يجب ألا تزيد القيمة على ${max}.`,
  stepMismatch: 'أدخل إحدى القيم المسموح بها.',
}

export default messages
