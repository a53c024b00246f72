import { flushPromises } from '@vue/test-utils'
import { useProgress } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { gauge } from '../../test/helpers/layouts.js'
import { $, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const read = () => [
  Object.keys($('#fill').dataset)[0],
  $('#root').getAttribute('aria-valuenow'),
  $('#value').textContent,
  $('#fill').style.width,
]

test.each([
  [':value="0"', ['progressing', '0', '0%', '0%']],
  [':value="null"', ['indeterminate', null, '', '']],
  [':value="30" :min="20" :max="40"', ['progressing', '30', '50%', '50%']],
  [':value="150"', ['complete', '100', '100%', '100%']],
  [':value="Infinity"', ['complete', '100', '100%', '100%']],
  [':value="-5"', ['progressing', '0', '0%', '0%']],
  [':value="0" :max="0"', ['complete', '0', '100%', '100%']],
  [`:value="3" :max="4" :format="{ style: 'unit', unit: 'megabyte' }"`, ['progressing', '3', '3 MB', '75%']],
])('%s is %o', async (root, expected) => {
  await render(gauge('Progress', root))
  expect([read(), $('#root').getAttribute('aria-valuetext')]).toEqual([expected, expected[2] || null])
})

test.each([
  [':value="0 / 0"', 'indeterminate', '`value` is NaN'],
  [':value="5" :max="0 / 0"', 'progressing', '`max` is NaN'],
  [':value="5" :min="9" :max="1"', 'complete', 'is above `max`'],
  ['value="5"', 'progressing', '`value` is text'],
])('%s is %s, warns, and shows no NaN', async (root, status, warning) => {
  const { element } = await render(gauge('Progress', root))
  expect([read()[0], element.outerHTML.includes('NaN'), takeWarnings()]).toEqual([
    status,
    false,
    [expect.stringContaining(warning)],
  ])
})

test('it needs none of our components, and is named and described', async () => {
  const value = ref(null)
  await render(
    `<div id="root" v-bind="getRootProps()"><b v-bind="getLabelProps()">Upload</b><i id="value" v-bind="getValueProps()">{{ formattedValue }}</i>
      <p v-bind="getTrackProps()"><span id="fill" v-bind="getIndicatorProps()" /></p></div>`,
    () =>
      useProgress({
        value,
        locale: 'en',
        getAriaValueText: (text, value) => (value === null ? 'Waiting' : `${text} sent`),
      }),
  )
  expect($('#root').getAttribute('aria-valuetext')).toBe('Waiting')
  value.value = 25
  await flushPromises()
  expect([
    read(),
    ...['role', 'aria-labelledby', 'aria-valuetext'].map((name) => $('#root').getAttribute(name)),
  ]).toEqual([['progressing', '25', '25%', '25%'], 'progressbar', $('b').id, '25% sent'])
})
