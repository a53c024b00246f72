import { useTimeField } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { timeField } from '../../test/helpers/dates.js'
import { $, render } from '../../test/helpers/render.js'
import { enter, step, texts } from '../../test/helpers/typedDates.js'

async function show(root, start = null) {
  const value = ref(start)
  await render(timeField(`v-model="value" ${root}`), () => ({ value }))
  return value
}

test.each([
  ['', '230p', '14:30', '2:30 PM', 'hh:mm AM/PM'],
  [':hour-cycle="24"', '13', '13:00', '13:00', 'hh:mm'],
  ['hour-cycle="h23"', '12 am', '00:00', '00:00', 'hh:mm'],
  ['locale="de"', '9.05', '09:05', '09:05', 'hh:mm'],
  ['locale="ja" :hour-cycle="12"', '15:30', '15:30', '午後3:30', '午前/午後hh:mm'],
  ['granularity="second"', '143005', '14:30:05', '2:30:05 PM', 'hh:mm:ss AM/PM'],
])('with %s, %s is %s', async (root, typed, expected, text, placeholder) => {
  const value = await show(root)
  await enter('#input', typed)
  expect([value.value, texts(), $('#input').placeholder]).toEqual([expected, [text], placeholder])
})

test.each([
  ['', '11:30', 0, [1, 1], ['12:30', '13:30']],
  ['', '23:59', 4, [1, -1], ['00:00', '23:59']],
  ['', '09:30', 7, [1, 1], ['21:30', '09:30']],
  ['locale="es" :hour-cycle="12"', '15:30', 0, [1], ['16:30']],
  [':step="15"', '09:07', 4, [1, 1, -1], ['09:15', '09:30', '09:15']],
  [':step="15"', '09:07', 4, [-1], ['09:00']],
  [':step="90" min="08:00"', '08:00', 0, [1, 1], ['09:30', '11:00']],
  ['min="09:00" max="17:00"', '16:30', 0, [1, 1], ['17:00', '17:00']],
  [':step="30" max="16:45"', '16:30', 4, [1], ['16:30']],
])('with %s, Up and Down step %s at the caret %i', async (root, start, caret, directions, expected) => {
  expect(await step(await show(root, start), caret, directions)).toEqual(expected)
})

test.each([
  ['25:00', null, 'Enter a time, such as 2:30 PM.'],
  ['8:00', '08:00', 'Choose 9:00 AM or later.'],
  ['9:10', '09:10', 'Enter one of the allowed values.'],
  ['9:15', '09:15', ''],
])('%s gives %s, with the message %j', async (text, expected, message) => {
  const value = await show('min="09:00" :step="15"')
  await enter('#input', text)
  expect([value.value, $('#input').validationMessage]).toEqual([expected, message])
})

test("with a zone, a typed time keeps the instant's day there", async () => {
  const value = await show('time-zone="America/Los_Angeles" min="09:00"', '2026-03-10T02:30:00Z')
  expect(texts()).toEqual(['7:30 PM'])
  await enter('#input', '8am')
  expect([value.value, $('#input').validationMessage]).toEqual([
    '2026-03-09T15:00:00Z',
    'Choose 9:00 AM or later.',
  ])
})

test('useTimeField writes to its ref', async () => {
  const value = ref('09:30:00')
  await render(
    `<div v-bind="getRootProps()"><input id="input" class="it" v-bind="getInputProps()" /></div>`,
    () => useTimeField({ value }),
  )
  expect(texts()).toEqual(['9:30 AM'])
  await enter('#input', '12 pm')
  expect(value.value).toBe('12:00')
})
