import type { Messages } from '../config/messages.types.js'

/** Simplified Chinese, model-translated. */
const messages: Required<Messages> = {
  increment: '增加',
  decrement: '减少',
  numberField: '数字输入框',
  notifications: '通知',
  rangeStart: (value) => `${value}，范围起点`,
  rangeEnd: (value) => `${value}，范围终点`,
  codeCharacter: (position, length) => `第 ${position} 个字符，共 ${length} 个`,
  removed: (label) => `已移除${label}`,
  valueMissing: '此项为必填项。',
  invalidEmail: '请输入电子邮件地址。',
  invalidUrl: '请输入网址。',
  badInput: '请输入有效的值。',
  patternMismatch: '请使用要求的格式。',
  tooShort: (minLength) => `请至少输入 ${minLength} 个字符。`,
  tooLong: (maxLength) => `最多只能输入 ${maxLength} 个字符。`,
  rangeUnderflow: (min) => `值不能小于 ${min}。`,
  rangeOverflow: (max) => `值不能大于 ${max}。`,
  stepMismatch: '请输入允许的值之一。',
}

export default messages
