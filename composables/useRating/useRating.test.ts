import { expect, test } from 'vitest'
import { ref } from 'vue'
import de from '../../src/locales/de.js'
import { rating } from '../../test/helpers/others.js'
import { $, click, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { useRating } from './useRating.js'

test('the composable rates with your own elements, and a click without a place takes the whole item', async () => {
  const value = ref(null)
  await render(
    `<form><div v-bind="getRootProps()"><i v-for="value in items" :id="'star' + value" v-bind="getItemProps({ value })" />
      <input v-bind="getHiddenInputProps()" /></div></form>`,
    () => useRating({ value, name: 'taste', max: 3, step: 0.5 }),
  )
  expect($('[role=slider]').getAttribute('aria-valuetext')).toBe('No rating')
  await click('#star2')
  expect([value.value, sent(), $('#star4')]).toEqual([2, [['taste', '2']], null])
})

test("read-only in a field, its name is the field's label and then its value, in the app's language", async () => {
  await render(
    `<ConfigProvider locale="de" :messages="de"><FieldRoot><FieldLabel id="label" />${rating('id="own" read-only :value="3.5"')}</FieldRoot></ConfigProvider>`,
    () => ({ de }),
  )
  expect(['aria-labelledby', 'aria-label'].map((name) => $('[role=img]').getAttribute(name))).toEqual([
    'label own',
    '3,5 von 5',
  ])
})

test('an item without a value is told what to write', async () => {
  await render('<RatingRoot><RatingItem /></RatingRoot>')
  expect(takeWarnings()).toEqual([expect.stringContaining('<RatingItem> needs a `value`')])
})
