import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('pt')
const characters = (count: number) =>
  plural(count, { one: `${count} caractere`, other: `${count} caracteres` })
const days = (count: number) => plural(count, { one: `${count} dia`, other: `${count} dias` })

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
  previousMonth: 'Mês anterior',
  nextMonth: 'Próximo mês',
  previousYear: 'Ano anterior',
  nextYear: 'Próximo ano',
  previousYears: 'Anos anteriores',
  nextYears: 'Próximos anos',
  chooseMonth: 'Escolher um mês',
  chooseYear: 'Escolher um ano',
  chooseOtherEnd: 'Escolha a outra extremidade do período.',
  dateSelected: (value) => `Seleção: ${value}`,
  chooseDate: 'Escolher data',
  changeDate: (value) => `Alterar data, ${value}`,
  clearDate: 'Limpar data',
  startDate: 'Data de início',
  endDate: 'Data de fim',
  invalidDate: (example) => `Insira uma data, por exemplo ${example}.`,
  invalidTime: (example) => `Insira uma hora, por exemplo ${example}.`,
  tooEarly: (min) => `Escolha ${min} ou depois.`,
  tooLate: (max) => `Escolha ${max} ou antes.`,
  dateUnavailable: (date) => `${date} não está disponível.`,
  rangeIncomplete: 'Insira uma data de início e uma data de fim.',
  rangeReversed: 'O fim não pode ser anterior ao início.',
  rangeTooShort: (minDays) => `Escolha pelo menos ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Escolha no máximo ${days(maxDays)}.`,
}

export default messages
