import type { Messages } from '../config/messages.types.js'

/** Turkish, model-translated. */
const messages: Required<Messages> = {
  increment: 'Artır',
  decrement: 'Azalt',
  numberField: 'Sayı alanı',
  notifications: 'Bildirimler',
  rangeStart: (value) => `${value}, aralığın başlangıcı`,
  rangeEnd: (value) => `${value}, aralığın sonu`,
  codeCharacter: (position, length) => `${length} karakterden ${position}. karakter`,
  removed: (label) => `${label} kaldırıldı`,
  valueMissing: 'Bu alan zorunludur.',
  invalidEmail: 'Bir e-posta adresi girin.',
  invalidUrl: 'Bir web adresi girin.',
  badInput: 'Geçerli bir değer girin.',
  patternMismatch: 'İstenen biçimi kullanın.',
  tooShort: (minLength) => `En az ${minLength} karakter girin.`,
  tooLong: (maxLength) => `En fazla ${maxLength} karakter girin.`,
  rangeUnderflow: (min) => `Değer en az ${min} olmalıdır.`,
  rangeOverflow: (max) => `Değer en fazla ${max} olmalıdır.`,
  stepMismatch: 'İzin verilen değerlerden birini girin.',
}

export default messages
