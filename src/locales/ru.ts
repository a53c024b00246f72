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
const days = (count: number) =>
  plural(count, { one: `${count} день`, many: `${count} дней`, other: `${count} дня` })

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
  previousMonth: 'Предыдущий месяц',
  nextMonth: 'Следующий месяц',
  previousYear: 'Предыдущий год',
  nextYear: 'Следующий год',
  previousYears: 'Предыдущие годы',
  nextYears: 'Следующие годы',
  chooseMonth: 'Выбрать месяц',
  chooseYear: 'Выбрать год',
  chooseOtherEnd: 'Выберите вторую границу периода.',
  dateSelected: (value) => `Выбрано: ${value}`,
  chooseDate: 'Выбрать дату',
  changeDate: (value) => `Изменить дату, ${value}`,
  clearDate: 'Очистить дату',
  startDate: 'Дата начала',
  endDate: 'Дата окончания',
  invalidDate: (example) => `Введите дату, например ${example}.`,
  invalidTime: (example) => `Введите время, например ${example}.`,
  tooEarly: (min) => `Выберите ${min} или позже.`,
  tooLate: (max) => `Выберите ${max} или раньше.`,
  dateUnavailable: (date) => `Дата ${date} недоступна.`,
  rangeIncomplete: 'Введите даты начала и окончания.',
  rangeReversed: 'Окончание не может быть раньше начала.',
  rangeTooShort: (minDays) => `Выберите минимум ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Выберите максимум ${days(maxDays)}.`,
  added: (label) => `Добавлено: ${label}`,
  duplicateTag: (text) => `${text} уже есть в списке.`,
  tooManyTags: (max) => `Максимум: ${max}.`,
  removeTag: (text) => `Удалить: ${text}`,
  editTag: (text) => `Изменить: ${text}`,
  clearTags: 'Удалить все',
  tagsCleared: 'Всё удалено',
  loadFailed: (label) => `Не удалось загрузить: ${label}`,
  pickedUp: (labels) => `Перемещение: ${labels}.`,
  moveHint: 'Выберите место стрелками. Enter — поместить, Escape — отменить.',
  dropBefore: (label) => `Перед: ${label}`,
  dropAfter: (label) => `После: ${label}`,
  dropInside: (label) => `Внутри: ${label}`,
  dropped: (labels) => `Помещено: ${labels}.`,
  moveCancelled: 'Перемещение отменено.',
}

export default messages
