import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('it')
const characters = (count: number) =>
  plural(count, { one: `${count} carattere`, other: `${count} caratteri` })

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
}

export default messages
