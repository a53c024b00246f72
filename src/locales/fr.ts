import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('fr')
const characters = (count: number) =>
  plural(count, { one: `${count} caractère`, other: `${count} caractères` })
const days = (count: number) => plural(count, { one: `${count} jour`, other: `${count} jours` })

/** French, model-translated. */
const messages: Required<Messages> = {
  increment: 'Augmenter',
  decrement: 'Diminuer',
  numberField: 'Champ numérique',
  notifications: 'Notifications',
  rangeStart: (value) => `${value}, début de la plage`,
  rangeEnd: (value) => `${value}, fin de la plage`,
  codeCharacter: (position, length) => `caractère ${position} sur ${length}`,
  removed: (label) => `${label} a été retiré`,
  valueMissing: 'Ce champ est obligatoire.',
  invalidEmail: 'Saisissez une adresse e-mail.',
  invalidUrl: 'Saisissez une adresse web.',
  badInput: 'Saisissez une valeur valide.',
  patternMismatch: 'Respectez le format demandé.',
  tooShort: (minLength) => `Saisissez au moins ${characters(minLength)}.`,
  tooLong: (maxLength) => `Saisissez au plus ${characters(maxLength)}.`,
  rangeUnderflow: (min) => `La valeur doit être supérieure ou égale à ${min}.`,
  rangeOverflow: (max) => `La valeur doit être inférieure ou égale à ${max}.`,
  stepMismatch: 'Saisissez l’une des valeurs autorisées.',
  previousMonth: 'Mois précédent',
  nextMonth: 'Mois suivant',
  previousYear: 'Année précédente',
  nextYear: 'Année suivante',
  previousYears: 'Années précédentes',
  nextYears: 'Années suivantes',
  chooseMonth: 'Choisir un mois',
  chooseYear: 'Choisir une année',
  chooseOtherEnd: 'Choisissez l’autre extrémité de la période.',
  dateSelected: (value) => `Sélection : ${value}`,
  chooseDate: 'Choisir une date',
  changeDate: (value) => `Modifier la date, ${value}`,
  clearDate: 'Effacer la date',
  startDate: 'Date de début',
  endDate: 'Date de fin',
  invalidDate: (example) => `Saisissez une date, par exemple ${example}.`,
  invalidTime: (example) => `Saisissez une heure, par exemple ${example}.`,
  tooEarly: (min) => `Choisissez ${min} au plus tôt.`,
  tooLate: (max) => `Choisissez ${max} au plus tard.`,
  dateUnavailable: (date) => `${date} n’est pas disponible.`,
  rangeIncomplete: 'Saisissez une date de début et une date de fin.',
  rangeReversed: 'La fin ne doit pas précéder le début.',
  rangeTooShort: (minDays) => `Choisissez au moins ${days(minDays)}.`,
  rangeTooLong: (maxDays) => `Choisissez au plus ${days(maxDays)}.`,
}

export default messages
