import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('nl')
const characters = (count: number) => plural(count, { one: `${count} teken`, other: `${count} tekens` })

/** Dutch, model-translated. */
const messages: Required<Messages> = {
  increment: 'Verhogen',
  decrement: 'Verlagen',
  numberField: 'Getalveld',
  notifications: 'Meldingen',
  rangeStart: (value) => `${value}, begin van het bereik`,
  rangeEnd: (value) => `${value}, einde van het bereik`,
  codeCharacter: (position, length) => `teken ${position} van ${length}`,
  removed: (label) => `${label} verwijderd`,
  valueMissing: 'Dit veld is verplicht.',
  invalidEmail: 'Voer een e-mailadres in.',
  invalidUrl: 'Voer een webadres in.',
  badInput: 'Voer een geldige waarde in.',
  patternMismatch: 'Gebruik de gevraagde notatie.',
  tooShort: (minLength) => `Gebruik minimaal ${characters(minLength)}.`,
  tooLong: (maxLength) => `Gebruik maximaal ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `De waarde moet minimaal ${min} zijn.`,
  rangeOverflow: (max) => `De waarde mag maximaal ${max} zijn.`,
  stepMismatch: 'Voer een van de toegestane waarden in.',
}

export default messages
