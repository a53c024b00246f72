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
const days = (count: number) => plural(count, { one: `${count} dzień`, other: `${count} dni` })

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
  previousMonth: 'Poprzedni miesiąc',
  nextMonth: 'Następny miesiąc',
  previousYear: 'Poprzedni rok',
  nextYear: 'Następny rok',
  previousYears: 'Wcześniejsze lata',
  nextYears: 'Późniejsze lata',
  chooseMonth: 'Wybierz miesiąc',
  chooseYear: 'Wybierz rok',
  chooseOtherEnd: 'Wybierz drugi koniec zakresu.',
  dateSelected: (value) => `Wybrano: ${value}`,
  chooseDate: 'Wybierz datę',
  changeDate: (value) => `Zmień datę, ${value}`,
  clearDate: 'Wyczyść datę',
  startDate: 'Data początkowa',
  endDate: 'Data końcowa',
  invalidDate: (example) => `Wpisz datę, na przykład ${example}.`,
  invalidTime: (example) => `Wpisz godzinę, na przykład ${example}.`,
  tooEarly: (min) => `Wybierz ${min} lub później.`,
  tooLate: (max) => `Wybierz ${max} lub wcześniej.`,
  dateUnavailable: (date) => `Termin ${date} jest niedostępny.`,
  rangeIncomplete: 'Wpisz datę początkową i końcową.',
  rangeReversed: 'Koniec nie może być przed początkiem.',
  rangeTooShort: (minDays) => `Wybierz co najmniej ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Wybierz najwyżej ${days(maxDays)}.`,
}

export default messages
