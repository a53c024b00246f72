import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('nl')
const characters = (count: number) => plural(count, { one: `${count} teken`, other: `${count} tekens` })
const days = (count: number) => plural(count, { one: `${count} dag`, other: `${count} dagen` })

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
  previousMonth: 'Vorige maand',
  nextMonth: 'Volgende maand',
  previousYear: 'Vorig jaar',
  nextYear: 'Volgend jaar',
  previousYears: 'Eerdere jaren',
  nextYears: 'Latere jaren',
  chooseMonth: 'Kies een maand',
  chooseYear: 'Kies een jaar',
  chooseOtherEnd: 'Kies het andere uiteinde van de periode.',
  dateSelected: (value) => `${value} geselecteerd`,
  chooseDate: 'Datum kiezen',
  changeDate: (value) => `Datum wijzigen, ${value}`,
  clearDate: 'Datum wissen',
  startDate: 'Begindatum',
  endDate: 'Einddatum',
  invalidDate: (example) => `Voer een datum in, bijvoorbeeld ${example}.`,
  invalidTime: (example) => `Voer een tijd in, bijvoorbeeld ${example}.`,
  tooEarly: (min) => `Kies ${min} of later.`,
  tooLate: (max) => `Kies ${max} of eerder.`,
  dateUnavailable: (date) => `${date} is niet beschikbaar.`,
  rangeIncomplete: 'Voer een begindatum en een einddatum in.',
  rangeReversed: 'Het einde mag niet vóór het begin liggen.',
  rangeTooShort: (minDays) => `Kies minstens ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Kies hoogstens ${days(maxDays)}.`,
}

export default messages
