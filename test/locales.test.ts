// @vitest-environment node
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { LANGUAGES } from '../integrations/languages.js'

const { en, ...translations } = LANGUAGES

test('the Nuxt module knows every language', () => {
  expect(Object.keys(LANGUAGES).map((name) => `${name}.ts`)).toEqual(readdirSync('src/locales'))
})

test.each(Object.entries(translations))(
  '%s has every message, and each shows all its arguments',
  (_, messages) => {
    expect(Object.keys(messages)).toEqual(Object.keys(en))
    const phrases = Object.keys(en).filter((key) => typeof en[key] === 'function')
    for (const key of phrases) {
      for (const argument of [17, 43].slice(0, en[key].length))
        expect(messages[key](17, 43)).toContain(argument)
      expect(messages[key](17, 43)).not.toBe(en[key](17, 43))
    }
    // French has the same word for notifications.
    expect(Object.keys(en).filter((key) => messages[key] === en[key] && key !== 'notifications')).toEqual([])
  },
)

test.each([
  ['en', { 1: '1 character.', 2: '2 characters.' }],
  ['pl', { 1: '1 znak.', 2: '2 znaki.', 5: '5 znaków.', 12: '12 znaków.', 22: '22 znaki.' }],
  ['ru', { 1: '1 символ.', 3: '3 символа.', 11: '11 символов.', 21: '21 символ.' }],
  ['ar', { 1: 'حرفًا واحدًا', 2: 'حرفين', 3: '3 أحرف', 11: '11 حرفًا', 100: '100 حرف ' }],
  ['he', { 1: 'תו אחד', 2: 'שני תווים', 8: '8 תווים' }],
  ['fr', { 1: '1 caractère.', 1000000: '1000000 caractères.' }],
])('%s has its plurals', (language, forms) => {
  for (const [count, form] of Object.entries(forms))
    expect(LANGUAGES[language].tooShort(+count)).toContain(form)
})
