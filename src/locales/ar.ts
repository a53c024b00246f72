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
const days = (count: number) =>
  plural(count, {
    one: 'يومًا واحدًا',
    two: 'يومين',
    few: `${count} أيام`,
    many: `${count} يومًا`,
    other: `${count} يوم`,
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
  previousMonth: 'الشهر السابق',
  nextMonth: 'الشهر التالي',
  previousYear: 'السنة السابقة',
  nextYear: 'السنة التالية',
  previousYears: 'السنوات السابقة',
  nextYears: 'السنوات التالية',
  chooseMonth: 'اختيار شهر',
  chooseYear: 'اختيار سنة',
  chooseOtherEnd: 'اختر الطرف الآخر للفترة.',
  dateSelected: (value) => `تم اختيار ${value}`,
  chooseDate: 'اختيار التاريخ',
  changeDate: (value) => `تغيير التاريخ، ${value}`,
  clearDate: 'مسح التاريخ',
  startDate: 'تاريخ البدء',
  endDate: 'تاريخ الانتهاء',
  invalidDate: (example) => `أدخل تاريخًا، مثل ${example}.`,
  invalidTime: (example) => `أدخل وقتًا، مثل ${example}.`,
  tooEarly: (min) => `اختر ${min} أو ما بعده.`,
  tooLate: (max) => `اختر ${max} أو ما قبله.`,
  dateUnavailable: (date) => `${date} غير متاح.`,
  rangeIncomplete: 'أدخل تاريخ البدء وتاريخ الانتهاء.',
  rangeReversed: 'لا يمكن أن تسبق النهاية البداية.',
  rangeTooShort: (minDays) => `اختر ${days(minDays)} على الأقل.`,
  rangeTooLong: (maxDays) => `اختر ${days(maxDays)} على الأكثر.`,
  added: (label) => `تمت إضافة ${label}`,
  duplicateTag: (text) => `${text} موجود بالفعل.`,
  tooManyTags: (max) => `الحد الأقصى هو ${max}.`,
  removeTag: (text) => `إزالة ${text}`,
  editTag: (text) => `تعديل ${text}`,
  clearTags: 'إزالة الكل',
  tagsCleared: 'تمت إزالة الكل',
  loadFailed: (label) => `تعذر تحميل ${label}`,
  pickedUp: (labels) => `تم التقاط ${labels}.`,
  moveHint: 'اختر مكانًا بمفاتيح الأسهم. Enter للإفلات وEscape للإلغاء.',
  dropBefore: (label) => `قبل ${label}`,
  dropAfter: (label) => `بعد ${label}`,
  dropInside: (label) => `داخل ${label}`,
  dropped: (labels) => `تم إفلات ${labels}.`,
  moveCancelled: 'تم إلغاء النقل.',
}

export default messages
