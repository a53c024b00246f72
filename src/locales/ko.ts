import type { Messages } from '../config/messages.types.js'

/** Korean, model-translated. */
const messages: Required<Messages> = {
  increment: '늘리기',
  decrement: '줄이기',
  numberField: '숫자 입력란',
  notifications: '알림',
  rangeStart: (value) => `${value}, 범위 시작`,
  rangeEnd: (value) => `${value}, 범위 끝`,
  codeCharacter: (position, length) => `${length}자 중 ${position}번째 문자`,
  removed: (label) => `${label} 삭제됨`,
  valueMissing: '필수 입력 항목입니다.',
  invalidEmail: '이메일 주소를 입력하세요.',
  invalidUrl: '웹 주소를 입력하세요.',
  badInput: '올바른 값을 입력하세요.',
  patternMismatch: '요청된 형식에 맞게 입력하세요.',
  tooShort: (minLength) => `${minLength}자 이상 입력하세요.`,
  tooLong: (maxLength) => `${maxLength}자 이하로 입력하세요.`,
  rangeUnderflow: (min) => `값은 ${min} 이상이어야 합니다.`,
  rangeOverflow: (max) => `값은 ${max} 이하여야 합니다.`,
  stepMismatch: '허용된 값 중 하나를 입력하세요.',
}

export default messages
