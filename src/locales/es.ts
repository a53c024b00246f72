import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('es')
const characters = (count: number) =>
  plural(count, { one: `${count} carácter`, other: `${count} caracteres` })
const days = (count: number) => plural(count, { one: `${count} día`, other: `${count} días` })

/** Spanish, model-translated. */
const messages: Required<Messages> = {
  increment: 'Aumentar',
  decrement: 'Disminuir',
  numberField: 'Campo numérico',
  notifications: 'Notificaciones',
  rangeStart: (value) => `${value}, inicio del intervalo`,
  rangeEnd: (value) => `${value}, fin del intervalo`,
  codeCharacter: (position, length) => `carácter ${position} de ${length}`,
  removed: (label) => `Se ha quitado ${label}`,
  valueMissing: 'Este campo es obligatorio.',
  invalidEmail: 'Introduce una dirección de correo electrónico.',
  invalidUrl: 'Introduce una dirección web.',
  badInput: 'Introduce un valor válido.',
  patternMismatch: 'Usa el formato solicitado.',
  tooShort: (minLength) => `Escribe al menos ${characters(minLength)}.`,
  tooLong: (maxLength) => `Escribe como máximo ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `El valor debe ser mayor o igual que ${min}.`,
  rangeOverflow: (max) => `El valor debe ser menor o igual que ${max}.`,
  stepMismatch: 'Introduce uno de los valores permitidos.',
  previousMonth: 'Mes anterior',
  nextMonth: 'Mes siguiente',
  previousYear: 'Año anterior',
  nextYear: 'Año siguiente',
  previousYears: 'Años anteriores',
  nextYears: 'Años siguientes',
  chooseMonth: 'Elegir un mes',
  chooseYear: 'Elegir un año',
  chooseOtherEnd: 'Elige el otro extremo del periodo.',
  dateSelected: (value) => `Selección: ${value}`,
  chooseDate: 'Elegir fecha',
  changeDate: (value) => `Cambiar fecha, ${value}`,
  clearDate: 'Borrar fecha',
  startDate: 'Fecha de inicio',
  endDate: 'Fecha de fin',
  invalidDate: (example) => `Introduce una fecha, por ejemplo ${example}.`,
  invalidTime: (example) => `Introduce una hora, por ejemplo ${example}.`,
  tooEarly: (min) => `Elige ${min} o después.`,
  tooLate: (max) => `Elige ${max} o antes.`,
  dateUnavailable: (date) => `${date} no está disponible.`,
  rangeIncomplete: 'Introduce una fecha de inicio y una de fin.',
  rangeReversed: 'El fin no puede ser anterior al inicio.',
  rangeTooShort: (minDays) => `Elige al menos ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Elige como máximo ${days(maxDays)}.`,
}

export default messages
