import type { Messages } from '../config/messages.types.js'

/** Japanese, model-translated. */
const messages: Required<Messages> = {
  increment: '増やす',
  decrement: '減らす',
  numberField: '数値フィールド',
  notifications: '通知',
  rangeStart: (value) => `${value}、範囲の開始`,
  rangeEnd: (value) => `${value}、範囲の終了`,
  codeCharacter: (position, length) => `${length}文字中${position}文字目`,
  removed: (label) => `${label}を削除しました`,
  valueMissing: 'この項目は必須です。',
  invalidEmail: 'メールアドレスを入力してください。',
  invalidUrl: 'URLを入力してください。',
  badInput: '有効な値を入力してください。',
  patternMismatch: '指定された形式で入力してください。',
  tooShort: (minLength) => `${minLength}文字以上で入力してください。`,
  tooLong: (maxLength) => `${maxLength}文字以内で入力してください。`,
  rangeUnderflow: (min) => `${min}以上の値を入力してください。`,
  rangeOverflow: (max) => `${max}以下の値を入力してください。`,
  stepMismatch: '使用できる値のいずれかを入力してください。',
}

export default messages
