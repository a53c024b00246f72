import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('ru')
const characters = (count: number) =>
  plural(count, {
    one: `${count} символ`,
    few: `${count} символа`,
    many: `${count} символов`,
    other: `${count} символа`,
  })

/** Russian, model-translated. */
const messages: Required<Messages> = {
  increment: 'Увеличить',
  decrement: 'Уменьшить',
  numberField: 'Числовое поле',
  notifications: 'Уведомления',
  rangeStart: (value) => `${value}, начало диапазона`,
  rangeEnd: (value) => `${value}, конец диапазона`,
  codeCharacter: (position, length) => `символ ${position} из ${length}`,
  removed: (label) => `Удалено: ${label}`,
  valueMissing: 'Это поле обязательно.',
  invalidEmail: 'Введите адрес электронной почты.',
  invalidUrl: 'Введите веб-адрес.',
  badInput: 'Введите допустимое значение.',
  patternMismatch: 'Используйте требуемый формат.',
  tooShort: (minLength) => `Введите минимум ${characters(minLength)}.`,
  tooLong: (maxLength) => `Введите максимум ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `Значение должно быть не меньше ${min}.`,
  rangeOverflow: (max) => `Значение должно быть не больше ${max}.`,
  stepMismatch: 'Введите одно из допустимых значений.',
}

export default messages
