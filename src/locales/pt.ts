import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('pt')
const characters = (count: number) =>
  plural(count, { one: `${count} caractere`, other: `${count} caracteres` })

/** Portuguese, model-translated. */
const messages: Required<Messages> = {
  increment: 'Aumentar',
  decrement: 'Diminuir',
  numberField: 'Campo numérico',
  notifications: 'Notificações',
  rangeStart: (value) => `${value}, início do intervalo`,
  rangeEnd: (value) => `${value}, fim do intervalo`,
  codeCharacter: (position, length) => `caractere ${position} de ${length}`,
  removed: (label) => `${label} removido`,
  valueMissing: 'Este campo é obrigatório.',
  invalidEmail: 'Insira um endereço de e-mail.',
  invalidUrl: 'Insira um endereço da web.',
  badInput: 'Insira um valor válido.',
  patternMismatch: 'Use o formato solicitado.',
  tooShort: (minLength) => `Use pelo menos ${characters(minLength)}.`,
  tooLong: (maxLength) => `Use no máximo ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `O valor deve ser maior ou igual a ${min}.`,
  rangeOverflow: (max) => `O valor deve ser menor ou igual a ${max}.`,
  stepMismatch: 'Insira um dos valores permitidos.',
}

export default messages
