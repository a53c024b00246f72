import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('it')
const characters = (count: number) =>
  plural(count, { one: `${count} carattere`, other: `${count} caratteri` })
const days = (count: number) => plural(count, { one: `${count} giorno`, other: `${count} giorni` })

/** Italian, model-translated. */
const messages: Required<Messages> = {
  increment: 'Aumenta',
  decrement: 'Diminuisci',
  numberField: 'Campo numerico',
  notifications: 'Notifiche',
  rangeStart: (value) => `${value}, inizio dell’intervallo`,
  rangeEnd: (value) => `${value}, fine dell’intervallo`,
  codeCharacter: (position, length) => `carattere ${position} di ${length}`,
  removed: (label) => `${label} rimosso`,
  valueMissing: 'Questo campo è obbligatorio.',
  invalidEmail: 'Inserisci un indirizzo email.',
  invalidUrl: 'Inserisci un indirizzo web.',
  badInput: 'Inserisci un valore valido.',
  patternMismatch: 'Usa il formato richiesto.',
  tooShort: (minLength) => `Inserisci almeno ${characters(minLength)}.`,
  tooLong: (maxLength) => `Inserisci al massimo ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `Il valore deve essere maggiore o uguale a ${min}.`,
  rangeOverflow: (max) => `Il valore deve essere minore o uguale a ${max}.`,
  stepMismatch: 'Inserisci uno dei valori consentiti.',
  previousMonth: 'Mese precedente',
  nextMonth: 'Mese successivo',
  previousYear: 'Anno precedente',
  nextYear: 'Anno successivo',
  previousYears: 'Anni precedenti',
  nextYears: 'Anni successivi',
  chooseMonth: 'Scegli un mese',
  chooseYear: 'Scegli un anno',
  chooseOtherEnd: 'Scegli l’altro estremo del periodo.',
  dateSelected: (value) => `Selezione: ${value}`,
  chooseDate: 'Scegli la data',
  changeDate: (value) => `Cambia la data, ${value}`,
  clearDate: 'Cancella la data',
  startDate: 'Data di inizio',
  endDate: 'Data di fine',
  invalidDate: (example) => `Inserisci una data, ad esempio ${example}.`,
  invalidTime: (example) => `Inserisci un orario, ad esempio ${example}.`,
  tooEarly: (min) => `Scegli ${min} o dopo.`,
  tooLate: (max) => `Scegli ${max} o prima.`,
  dateUnavailable: (date) => `${date} non è disponibile.`,
  rangeIncomplete: 'Inserisci una data di inizio e una di fine.',
  rangeReversed: 'La fine non può precedere l’inizio.',
  rangeTooShort: (minDays) => `Scegli almeno ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Scegli al massimo ${days(maxDays)}.`,
}

export default messages
