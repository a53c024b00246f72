import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('de')
const characters = (count: number) => plural(count, { one: 'ein Zeichen', other: `${count} Zeichen` })
const days = (count: number) => plural(count, { one: 'einen Tag', other: `${count} Tage` })

/** German, model-translated. */
const messages: Required<Messages> = {
  increment: 'Erhöhen',
  decrement: 'Verringern',
  numberField: 'Zahlenfeld',
  notifications: 'Benachrichtigungen',
  rangeStart: (value) => `${value}, Anfang des Bereichs`,
  rangeEnd: (value) => `${value}, Ende des Bereichs`,
  codeCharacter: (position, length) => `Zeichen ${position} von ${length}`,
  removed: (label) => `${label} entfernt`,
  valueMissing: 'Dieses Feld ist erforderlich.',
  invalidEmail: 'Geben Sie eine E-Mail-Adresse ein.',
  invalidUrl: 'Geben Sie eine Webadresse ein.',
  badInput: 'Geben Sie einen gültigen Wert ein.',
  patternMismatch: 'Verwenden Sie das verlangte Format.',
  tooShort: (minLength) => `Geben Sie mindestens ${characters(minLength)} ein.`,
  tooLong: (maxLength) => `Geben Sie höchstens ${characters(maxLength)} ein.`,
  rangeUnderflow: (min) => `Der Wert muss mindestens ${min} sein.`,
  rangeOverflow: (max) => `Der Wert darf höchstens ${max} sein.`,
  stepMismatch: 'Geben Sie einen der zulässigen Werte ein.',
  previousMonth: 'Vorheriger Monat',
  nextMonth: 'Nächster Monat',
  previousYear: 'Vorheriges Jahr',
  nextYear: 'Nächstes Jahr',
  previousYears: 'Frühere Jahre',
  nextYears: 'Spätere Jahre',
  chooseMonth: 'Monat wählen',
  chooseYear: 'Jahr wählen',
  chooseOtherEnd: 'Wählen Sie das andere Ende des Zeitraums.',
  dateSelected: (value) => `${value} ausgewählt`,
  chooseDate: 'Datum wählen',
  changeDate: (value) => `Datum ändern, ${value}`,
  clearDate: 'Datum löschen',
  startDate: 'Startdatum',
  endDate: 'Enddatum',
  invalidDate: (example) => `Geben Sie ein Datum ein, zum Beispiel ${example}.`,
  invalidTime: (example) => `Geben Sie eine Uhrzeit ein, zum Beispiel ${example}.`,
  tooEarly: (min) => `Wählen Sie ${min} oder später.`,
  tooLate: (max) => `Wählen Sie ${max} oder früher.`,
  dateUnavailable: (date) => `${date} ist nicht verfügbar.`,
  rangeIncomplete: 'Geben Sie ein Startdatum und ein Enddatum ein.',
  rangeReversed: 'Das Ende darf nicht vor dem Anfang liegen.',
  rangeTooShort: (minDays) => `Wählen Sie mindestens ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Wählen Sie höchstens ${days(maxDays)}.`,
}

export default messages
