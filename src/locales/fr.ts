import type { Messages } from '../config/messages.types.js'
import { pluralsOf } from '../config/plurals.js'

const plural = pluralsOf('fr')
const characters = (count: number) =>
  plural(count, { one: `${count} caractère`, other: `${count} caractères` })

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
}

export default messages
