import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('de')
const characters = (count: number) => plural(count, { one: 'ein Zeichen', other: `${count} Zeichen` })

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
}

export default messages
