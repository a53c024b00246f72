import { expect, test } from 'vitest'
import { combobox, matches, select } from './helpers/controls.js'
import { render } from './helpers/render.js'
import { takeWarnings } from './helpers/warnings.js'

const menu = (items) =>
  `<MenuRoot default-open><MenuTrigger /><MenuPositioner><MenuPopup>${items}</MenuPopup></MenuPositioner></MenuRoot>`

test.each([
  ['a menu', menu('<MenuItem v-for="n in 2" @select="() => {}" />'), /<MenuItem>.*close-on-click/],
  ['a menu, with a modifier', menu('<MenuCheckboxItem @select.prevent />'), /<MenuItem>.*close-on-click/],
  [
    'a select',
    select('default-open', { items: '<SelectItem value="a" @select="() => {}" />' }),
    /@value-change/,
  ],
  [
    'a combobox',
    combobox('default-open', { content: matches('Combobox', '@select="() => {}"') }),
    /@value-change/,
  ],
])('`@select` on the items of %s gets one warning, which names `@click`', async (_, template, advice) => {
  await render(template)
  const warnings = takeWarnings()
  expect(warnings).toEqual([expect.stringContaining('has no `select` event. Listen for `@click`')])
  expect(warnings[0]).toMatch(advice)
})
