import { runInNewContext } from 'node:vm'
import type { ConfigOptions } from '../src/config/config.types.js'
import type { Messages } from '../src/config/messages.types.js'
import type { Props } from '../src/types.js'
import { PACKAGE } from './exports.js'
import { LANGUAGES } from './languages.js'

export interface NuxtConfigOptions extends Pick<ConfigOptions, 'locale' | 'nonce'> {
  /**
   * The words that Plinth itself shows or speaks: an object, the name of a shipped language such as `'de'`, or the path
   * of a module that default-exports them, such as `'~/plinthMessages'`.
   */
  messages?: Messages | string
  /** The selector of the element that popups, dialogs and toasts are rendered in. */
  container?: string
}

type Phrase = (...args: unknown[]) => unknown

const entryOf = (language: string) => `${PACKAGE}/locales/${language}`

/** Whether two functions give the same words for a few counts. */
const agree = (a: Phrase, b: Phrase) => [1, 2, 5].every((count) => a(count, count) === b(count, count))

/** The source of a function as an expression, or `undefined` if the function uses a variable from around it. */
function standaloneSource(phrase: Phrase) {
  // The second form is for a method, such as `removed(label) {}`.
  return [String(phrase), `Object.values({ ${phrase} })[0]`].find((source) => {
    try {
      return agree(runInNewContext(`(${source})`), phrase)
    } catch {
      return false
    }
  })
}

/** The shipped language that a function is from. Nuxt wraps what `nuxt.config` imports, so only results can be compared. */
function languageOf(key: string, phrase: Phrase) {
  const hasIt = (words: object) => {
    const shipped = (words as Props)[key]
    return typeof shipped === 'function' && agree(shipped as Phrase, phrase)
  }
  return Object.entries(LANGUAGES).find(([, words]) => hasIt(words))?.[0]
}

/** The expression for one message. A function is copied as text, or else imported from its language. */
function messageSource(key: string, message: unknown, importName: (specifier: string) => string) {
  if (typeof message !== 'function') return JSON.stringify(message)
  const language = languageOf(key, message as Phrase)
  const source =
    standaloneSource(message as Phrase) ?? (language && `${importName(entryOf(language))}.${key}`)
  if (source) return source
  throw new Error(
    `[${PACKAGE}] \`messages.${key}\` uses a variable of nuxt.config, which the app cannot reach. Default-export ` +
      "the messages from a file, and give its path instead: `messages: '~/plinthMessages'`.",
  )
}

/** The source of a Nuxt plugin that installs these settings, or `undefined` if there are none. */
export function pluginSource({ locale, messages, container, nonce }: NuxtConfigOptions) {
  if (!locale && !messages && !container && !nonce) return undefined
  const imported: string[] = []

  function importName(specifier: string) {
    if (!imported.includes(specifier)) imported.push(specifier)
    return `messages${imported.indexOf(specifier)}`
  }

  function messagesSource() {
    if (typeof messages === 'string')
      return importName(Object.hasOwn(LANGUAGES, messages) ? entryOf(messages) : messages)
    const members = Object.entries(messages ?? {}).map(
      ([key, message]) => `${JSON.stringify(key)}: ${messageSource(key, message, importName)}`,
    )
    return `{ ${members.join(', ')} }`
  }

  const config = `{ ...${JSON.stringify({ locale, container, nonce })}, messages: ${messagesSource()} }`
  return [
    "import { defineNuxtPlugin } from '#app/nuxt'",
    `import { createPlinth } from '${PACKAGE}'`,
    ...imported.map((specifier) => `import ${importName(specifier)} from ${JSON.stringify(specifier)}`),
    `export default defineNuxtPlugin({ name: '${PACKAGE}', setup: ({ vueApp }) => void vueApp.use(createPlinth(${config})) })`,
  ].join('\n')
}
