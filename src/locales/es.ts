import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('es')
const characters = (count: number) =>
  plural(count, { one: `${count} carácter`, other: `${count} caracteres` })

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
}

export default messages
