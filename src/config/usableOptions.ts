import { pick } from '../props/pick.js'
import { warn } from '../warn.js'
import type { Messages } from './messages.types.js'

/** `Intl` throws for a malformed locale, which would stop the whole page from rendering. */
export function usableLocale(locale: string | undefined) {
  if (!locale) return undefined
  try {
    Intl.getCanonicalLocales(locale)
    return locale
  } catch {
    if (process.env.NODE_ENV !== 'production')
      warn(`The \`locale\` "${locale}" is not a language tag, and is ignored. Write it like "de" or "de-DE".`)
    return undefined
  }
}

type PhraseKey = {
  [Key in keyof Messages]-?: Messages[Key] extends string | undefined ? never : Key
}[keyof Messages]

/** The messages that are functions. */
const PHRASES: Record<PhraseKey, true> = {
  rangeStart: true,
  rangeEnd: true,
  codeCharacter: true,
  removed: true,
  tooShort: true,
  tooLong: true,
  rangeUnderflow: true,
  rangeOverflow: true,
  dateSelected: true,
  changeDate: true,
  invalidDate: true,
  invalidTime: true,
  tooEarly: true,
  tooLate: true,
  dateUnavailable: true,
  rangeTooShort: true,
  rangeTooLong: true,
  added: true,
  duplicateTag: true,
  tooManyTags: true,
  removeTag: true,
  editTag: true,
  loadFailed: true,
  pickedUp: true,
  dropBefore: true,
  dropAfter: true,
  dropInside: true,
  dropped: true,
  page: true,
  pageOf: true,
  ratingOf: true,
  removeFile: true,
  filesAdded: true,
  filesRefused: true,
  fileTypeRefused: true,
  fileTooLarge: true,
  tooManyFiles: true,
  folderRefused: true,
  fileUnreadable: true,
}

function warnOfMisuse(messages: Messages) {
  if (typeof messages !== 'object' || 'default' in messages)
    return warn(
      "`messages` must be an object of words, such as the default export of 'plinth-vue/locales/de'.",
    )
  for (const [key, message] of Object.entries(messages)) {
    const type = key in PHRASES ? 'function' : 'string'
    if (typeof message !== type)
      warn(
        `\`messages.${key}\` must be a ${type}. To follow the language, make all of \`messages\` a computed value.`,
      )
  }
}

/** The messages without those that are `undefined` or `null`, which must not erase an outer provider's. */
export function usableMessages(messages: Messages = {}): Messages {
  const given: Messages = pick({ ...messages }, (key) => (messages[key as keyof Messages] ?? null) !== null)
  if (process.env.NODE_ENV !== 'production') warnOfMisuse(typeof messages === 'object' ? given : messages)
  return given
}
