import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { ref, shallowRef } from 'vue'
import { datePicker, timeField } from '../../test/helpers/dates.js'
import { $, $$, click, render, sent } from '../../test/helpers/render.js'
import { enter, texts } from '../../test/helpers/typedDates.js'

const cell = (value) => $$('[role=gridcell]').find(({ dataset }) => dataset.value === value)
const isOpen = () => $('#trigger').getAttribute('aria-expanded') === 'true'

async function show(root, start = null, { control, more, ...bindings } = {}) {
  const value = shallowRef(start)
  const picker = datePicker(`v-model="value" today="2026-03-09" ${root}`, { control, more })
  await render(
    `<form><FieldRoot name="it"><FieldLabel id="label">Day</FieldLabel>${picker}</FieldRoot></form>`,
    () => ({ value, ...bindings }),
  )
  return value
}

test('a typed time and a picked day keep each other, and the trigger names both', async () => {
  const value = await show('granularity="minute"')
  expect($('#trigger').getAttribute('aria-label')).toBe('Choose date')
  await enter('#input', '7/4/2031 9:15')
  await click('#trigger')
  await click(cell('2031-07-20'))
  expect([value.value, texts(), isOpen()]).toEqual(['2031-07-20T09:15', ['07/20/2031, 9:15 AM'], false])
  expect($('#trigger').getAttribute('aria-label')).toBe('Change date, July 20, 2031 at 9:15 AM')
})

test('a pick replaces unreadable text, and picking the same day again closes the popup', async () => {
  await show('')
  await enter('#input', 'soon')
  for (let count = 0; count < 2; count++) {
    await click('#trigger')
    await click(cell('2026-03-12'))
    expect([texts(), isOpen(), $('form').checkValidity()]).toEqual([['03/12/2026'], false, true])
  }
})

test("each opening starts at the value's month, among days", async () => {
  await show('', '2026-03-12')
  await click('#trigger')
  for (const id of ['#next', '#view', '#trigger', '#trigger']) await click(id)
  expect($('#heading').textContent).toBe('March 2026')
})

test.each([
  [':close-on-select="false"', '2026-03-12'],
  ['selection-mode="multiple"', ['2026-03-12']],
  ['selection-mode="range"', null],
  ['@value-change="(_, details) => details.cancel()"', null],
])('with %s, one pick leaves the popup open', async (root, expected) => {
  const value = await show(root, null, { control: '<DatePickerTrigger id="trigger" />' })
  await click('#trigger')
  await click(cell('2026-03-12'))
  expect([value.value, isOpen()]).toEqual([expected, true])
})

test('a preset sets a whole range and keeps the times, and one that is not allowed is disabled', async () => {
  const onChange = vi.fn()
  const more = `<DatePickerPreset id="week" :value="{ start: '2026-03-03', end: '2026-03-09' }" />
    <DatePickerPreset id="future" :value="{ start: '2026-03-09', end: '2026-04-09' }" />`
  const root = 'selection-mode="range" granularity="minute" max="2026-03-09" @value-change="onChange"'
  const value = await show(root, { start: '2026-01-01T08:00', end: '2026-01-02T18:00' }, { more, onChange })
  await click('#trigger')
  expect($('#future').disabled).toBe(true)
  await click('#week')
  expect([value.value, isOpen(), onChange.mock.lastCall[1].reason]).toEqual([
    { start: '2026-03-03T08:00', end: '2026-03-09T18:00' },
    false,
    'preset-press',
  ])
  await click('#trigger')
  expect($('#week').dataset.selected).toBe('')
})

test('without an input, the trigger is named by the label and the value, and Clear empties it', async () => {
  const control = `<DatePickerTrigger id="trigger"><DatePickerValue placeholder="Any time" /></DatePickerTrigger><DatePickerClear id="clear" />`
  const value = await show(
    `selection-mode="range" :format="{ dateStyle: 'medium' }" required`,
    { start: '2026-03-03', end: '2026-03-09' },
    { control },
  )
  expect([$('#trigger').getAttribute('aria-labelledby'), $('#trigger').textContent]).toEqual([
    'label trigger',
    'Mar 3, 2026 – Mar 9, 2026',
  ])
  await click('#clear')
  expect([
    value.value,
    $('#trigger').textContent,
    document.activeElement.id,
    $('form').checkValidity(),
  ]).toEqual([null, 'Any time', 'trigger', false])
})

test("a control in the popup is not the field's", async () => {
  const more = timeField('v-model="value" time-zone="UTC"').replace('"input"', '"time"')
  const value = await show('granularity="minute" time-zone="UTC"', '2026-03-09T10:00:00Z', { more })
  await click('#trigger')
  await enter('#time', '3pm')
  expect([value.value, sent(), $('#time').getAttribute('aria-labelledby')]).toEqual([
    '2026-03-09T15:00:00Z',
    [['it', '2026-03-09T15:00:00Z']],
    null,
  ])
})

test('the popup closes when the picker is disabled', async () => {
  const disabled = ref(false)
  await show(':disabled', null, { disabled })
  await click('#trigger')
  disabled.value = true
  await flushPromises()
  expect([isOpen(), $('#trigger').disabled]).toEqual([false, true])
})
