// @vitest-environment node
import de from 'plinth-vue/locales/de'
import pl from 'plinth-vue/locales/pl'
import { expect, test } from 'vitest'
import { pluginSource } from './pluginSource.js'

const MODULES = { 'plinth-vue/locales/de': de, 'plinth-vue/locales/pl': pl, '~/words': { increment: 'Own' } }

/** Runs the plugin's source, and returns what it gives to `createPlinth`. */
function configOf(options) {
  const body = pluginSource(options)
    .replace(/^import \{.*$/gm, '')
    .replace(/^import (\w+) from (.*)$/gm, 'const $1 = modules[$2]')
    .replace('export default', 'return')
  const same = (value) => value
  let config
  const plugin = new Function('modules', 'defineNuxtPlugin', 'createPlinth', body)(MODULES, same, same)
  plugin.setup({ vueApp: { use: (given) => (config = given) } })
  return config
}

test('without settings there is no plugin', () => {
  expect(pluginSource({ prefix: 'P' })).toBeUndefined()
})

test('text stays text', () => {
  const options = { locale: 'de', container: `[id="a'b"]`, nonce: '`${a}`', messages: { increment: '"\n' } }
  expect(configOf(options)).toEqual(options)
})

test.each([
  ['de', de],
  ['plinth-vue/locales/pl', pl],
  ['~/words', { increment: 'Own' }],
])('`messages: %j` is imported', (messages, expected) => {
  expect(configOf({ messages }).messages).toEqual(expected)
})

test("a shipped language's functions are imported, and the app's own are copied", () => {
  const own = {
    rangeEnd: (value) => `bis ${value}`,
    removed(label) {
      return `${label} weg`
    },
  }
  const { messages } = configOf({ messages: { ...de, tooLong: pl.tooLong.bind(pl), ...own } })
  expect([messages.increment, messages.tooShort, messages.tooLong]).toEqual([
    de.increment,
    de.tooShort,
    pl.tooLong,
  ])
  expect([messages.rangeEnd('5'), messages.removed('Ada')]).toEqual(['bis 5', 'Ada weg'])
})

test('a function that uses a variable of the config file is refused, with the fix', () => {
  const word = String(Math.random())
  expect(() => pluginSource({ messages: { removed: (label) => label + word } })).toThrow(
    /`messages.removed`.*give its path/,
  )
})
