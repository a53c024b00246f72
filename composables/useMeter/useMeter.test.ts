import { useMeter } from 'plinth-vue'
import { expect, test } from 'vitest'
import { gauge } from '../../test/helpers/layouts.js'
import { $, render } from '../../test/helpers/render.js'

test.each([
  [':value="3" :min="1" :max="5"', ['3', '50%', '50%']],
  [':value="9" :max="5"', ['5', '100%', '100%']],
  [':value="null" :min="2"', ['2', '0%', '0%']],
  [':value="1" aria-valuetext="Weak"', ['1', 'Weak', '1%']],
])('%s is %o', async (root, expected) => {
  await render(gauge('Meter', root))
  expect([
    ...['aria-valuenow', 'aria-valuetext'].map((name) => $('[role=meter]').getAttribute(name)),
    $('#fill').style.width,
  ]).toEqual(expected)
})

test('it needs none of our components, and with no label refers to none', async () => {
  await render('<div v-bind="getRootProps()">{{ formattedValue }} {{ percentage }}</div>', () =>
    useMeter({ value: 0.5, max: 2, locale: 'de', format: { minimumFractionDigits: 2 } }),
  )
  expect([$('[role=meter]').textContent, $('[aria-labelledby]')]).toEqual(['0,50 25', null])
})
