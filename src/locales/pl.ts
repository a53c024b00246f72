import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('pl')
const characters = (count: number) =>
  plural(count, {
    one: `${count} znak`,
    few: `${count} znaki`,
    many: `${count} znaków`,
    other: `${count} znaku`,
  })

/** Polish, model-translated. */
const messages: Required<Messages> = {
  increment: 'Zwiększ',
  decrement: 'Zmniejsz',
  numberField: 'Pole liczbowe',
  notifications: 'Powiadomienia',
  rangeStart: (value) => `${value}, początek zakresu`,
  rangeEnd: (value) => `${value}, koniec zakresu`,
  codeCharacter: (position, length) => `znak ${position} z ${length}`,
  removed: (label) => `Usunięto: ${label}`,
  valueMissing: 'To pole jest wymagane.',
  invalidEmail: 'Wpisz adres e-mail.',
  invalidUrl: 'Wpisz adres internetowy.',
  badInput: 'Wpisz prawidłową wartość.',
  patternMismatch: 'Użyj wymaganego formatu.',
  tooShort: (minLength) => `Wpisz co najmniej ${characters(minLength)}.`,
  tooLong: (maxLength) => `Wpisz maksymalnie ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `Wartość nie może być mniejsza niż ${min}.`,
  rangeOverflow: (max) => `Wartość nie może być większa niż ${max}.`,
  stepMismatch: 'Wpisz jedną z dozwolonych wartości.',
}

export default messages
