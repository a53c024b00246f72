import { flushPromises } from '@vue/test-utils'
import { useDateField } from 'plinth-vue'
import de from 'plinth-vue/locales/de'
import { describe, expect, test, vi } from 'vitest'
import { ref, shallowRef } from 'vue'
import { dateField } from '../../test/helpers/dates.js'
import { $, $$, fill, render, sent } from '../../test/helpers/render.js'
import { enter, step, texts } from '../../test/helpers/typedDates.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

async function show(root, start = null, bindings = {}) {
  const value = shallowRef(start)
  await render(`<form>${dateField(`v-model="value" name="it" today="2026-03-09" ${root}`)}</form>`, () => ({
    value,
    ...bindings,
  }))
  return value
}

const problems = () =>
  $$('.it').map((input) => input.getAttribute('aria-invalid') === 'true' && input.validationMessage)

test('the model changes on leaving, and never to a date that was typed on the way', async () => {
  const onChange = vi.fn()
  await show('locale="de" @value-change="onChange"', '2026-03-09', { onChange })
  $('#input').focus()
  for (const text of ['29.02.2', '29.02.20', '29.02.202', '29.02.2023']) await fill('#input', text)
  expect([onChange.mock.calls, problems()]).toEqual([[], [false]])
  $('#input').blur()
  await flushPromises()
  expect(onChange.mock.calls).toEqual([[null, expect.objectContaining({ reason: 'input-blur' })]])
  expect([texts(), problems(), sent()]).toEqual([
    ['29.02.2023'],
    ['Enter a date, such as 31.12.2026.'],
    [['it', '']],
  ])
})

test('text is formatted on leaving, also if the value stays the same', async () => {
  const value = await show(`:format="{ dateStyle: 'long' }"`)
  for (const text of ['3/9/26', ' 2026-03-09 ']) {
    await enter('#input', text)
    expect([value.value, texts(), $('#input').placeholder]).toEqual([
      '2026-03-09',
      ['March 9, 2026'],
      'mm/dd/yyyy',
    ])
  }
  await enter('#input', '  ')
  expect([value.value, texts(), problems()]).toEqual([null, [''], [false]])
})

test('autofill reaches the model without a blur', async () => {
  const value = await show('locale="en-GB"')
  await fill('#input', '1985-04-12')
  expect([value.value, texts()]).toEqual(['1985-04-12', ['12/04/1985']])
})

test.each([
  ['the app', (value) => (value.value = '2030-01-02'), '01/02/2030'],
  ['a reset', () => $('form').reset(), ''],
])('unreadable text is replaced by %s', async (_, replace, text) => {
  const value = await show('')
  await enter('#input', 'soon')
  replace(value)
  await flushPromises()
  expect([texts(), problems(), $('form').checkValidity()]).toEqual([[text], [false], true])
})

test.each([
  ['3/1/26', '2026-03-01', 'rangeUnderflow', 'Choose 03/05/2026 or later.'],
  ['4/1/26', '2026-04-01', 'rangeOverflow', 'Choose 03/31/2026 or earlier.'],
  ['3/12/26', '2026-03-12', 'customError', 'March 12, 2026 is not available.'],
  ['3/32/26', null, 'badInput', 'Enter a date, such as 12/31/2026.'],
])('in a field, %s gives %s and the error %s', async (text, expected, flag, message) => {
  const [value, onSubmit] = [ref(), vi.fn()]
  const root = `v-model="value" required today="2026-03-09" min="2026-03-05" max="2026-03" :is-date-unavailable="(day) => day.endsWith('12')"`
  await render(
    `<Form @form-submit="onSubmit"><FieldRoot name="it" :validate="(day) => day === '2026-03-20' && 'No'">
      ${dateField(root)}<FieldError id="error" match="${flag}" />
    </FieldRoot></Form>`,
    () => ({ value, onSubmit }),
  )
  // The error of `validate` must not take the control's own with it when it goes.
  for (const each of ['3/20/26', text]) {
    await enter('#input', each)
    $('form').requestSubmit()
    await flushPromises()
  }
  expect([value.value, $('#error').textContent, onSubmit.mock.calls]).toEqual([expected, message, []])
  await enter('#input', '3/21/26')
  $('form').requestSubmit()
  await flushPromises()
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ it: '2026-03-21' }])
})

test("the text and the error follow the app's language, and the error follows the limit", async () => {
  const [settings, min] = [ref({}), ref('2026-04-01')]
  await render(
    `<ConfigProvider v-bind="settings"><Form><FieldRoot name="it">${dateField('default-value="2026-03-09" :min')}<FieldError id="error" /></FieldRoot></Form></ConfigProvider>`,
    () => ({ settings, min }),
  )
  $('form').requestSubmit()
  settings.value = { locale: 'de', messages: de }
  await flushPromises()
  expect([texts(), $('#error').textContent]).toEqual([['09.03.2026'], 'Wählen Sie 01.04.2026 oder später.'])
  min.value = '2026-01-01'
  await flushPromises()
  expect($('#error')).toBe(null)
})

describe('Up and Down', () => {
  test.each([
    ['', '2026-01-31', 0, [1, 1, -1, -1], ['2026-02-28', '2026-03-31', '2026-02-28', '2026-01-31']],
    ['', '2026-01-31', 4, [1], ['2026-02-01']],
    ['', '2024-02-29', 10, [1, 1, 1, 1], ['2025-02-28', '2026-02-28', '2027-02-28', '2028-02-29']],
    [`:format="{ dateStyle: 'long' }"`, '2026-05-09', 5, [1, -1], ['2026-05-10', '2026-05-09']],
    [`:format="{ dateStyle: 'long' }"`, '2026-09-09', 9, [1, 1], ['2026-10-09', '2026-11-09']],
    ['max="2026-03-20"', '2026-03-09', 0, [1, 1, -1], ['2026-03-20', '2026-03-20', '2026-02-20']],
    ['', null, 0, [1, 1], ['2026-03-09', '2026-04-09']],
    ['locale="fa-IR"', '2026-03-09', 6, [1], ['2026-04-07']],
    ['granularity="month"', '2026-12', 0, [1], ['2027-01']],
    // Berlin has 2:30 twice on this day, and a step of a day keeps the time on the clock.
    [
      'granularity="minute" time-zone="Europe/Berlin" locale="de"',
      '2026-10-25T00:30:00Z',
      13,
      [1, 1],
      ['2026-10-25T01:30:00Z', '2026-10-25T02:30:00Z'],
    ],
    [
      'granularity="minute" time-zone="Europe/Berlin" locale="de"',
      '2026-03-28T01:30:00Z',
      0,
      [1, 1],
      ['2026-03-29T01:30:00Z', '2026-03-30T00:30:00Z'],
    ],
  ])('with %s step %s at the caret %i', async (root, start, caret, directions, expected) => {
    const value = await show(root, start)
    expect(await step(value, caret, directions)).toEqual(expected)
  })

  test.each([
    ['3/9/26', 3, '2026-03-10'],
    ['2026-03-09', 2, '2027-03-09'],
    ['03092026', 2, '2026-04-09'],
    ['9 Mar 2026', 4, '2026-04-09'],
    ['soon', 0, null],
  ])('step the typed text %s at %i', async (text, caret, expected) => {
    const value = await show('')
    $('#input').focus()
    await fill('#input', text)
    expect(await step(value, caret, [1])).toEqual([expected])
  })
})

test('the second time of a repeated hour shows its offset, so that it is read back', async () => {
  const value = await show(
    'granularity="minute" time-zone="Europe/Berlin" locale="de"',
    '2026-10-25T01:30:00Z',
  )
  expect(texts()).toEqual(['25.10.2026, 02:30 GMT+1'])
  await enter('#input', '25.10.2026, 02:45 GMT+1')
  expect(value.value).toBe('2026-10-25T01:45:00Z')
})

test("a range's inputs are named by their own labels, if they have any", async () => {
  await render(`<DateFieldRoot selection-mode="range">
    <label>Check-in <DateFieldInput class="it" bound="start" /></label><DateFieldInput class="it" bound="end" />
  </DateFieldRoot>`)
  expect($$('.it').map((input) => input.getAttribute('aria-label'))).toEqual([null, 'End date'])
})

test('both typed ends of a range reach an owner that answers late', async () => {
  const [value, answers] = [ref({ start: '2026-03-09', end: '2026-03-12' }), []]
  await render(dateField('selection-mode="range" :value @update:value="answers.push($event)"'), () => ({
    value,
    answers,
  }))
  await enter('#start', '3/1/2026')
  await enter('#end', '3/20/2026')
  while (answers.length) {
    value.value = answers.shift()
    await flushPromises()
  }
  expect([value.value, texts()]).toEqual([
    { start: '2026-03-01', end: '2026-03-20' },
    ['03/01/2026', '03/20/2026'],
  ])
})

describe('a range', () => {
  const showRange = (root = '', start) => show(`selection-mode="range" ${root}`, start)

  test('reaches the model when both ends are typed', async () => {
    const value = await showRange()
    await enter('#start', '3/9/26')
    expect([value.value, problems()]).toEqual([null, [false, 'Enter both a start date and an end date.']])
    await enter('#end', '3/12/26')
    expect([value.value, problems()]).toEqual([{ start: '2026-03-09', end: '2026-03-12' }, [false, false]])
    expect($$('.it').map((input) => input.getAttribute('aria-label'))).toEqual(['Start date', 'End date'])
  })

  test.each([
    ['03/01/2026', 'The end must not be before the start.'],
    ['soon', 'Enter a date, such as 12/31/2026.'],
    ['', 'Enter both a start date and an end date.'],
  ])('keeps both texts with the end %j, until that is mended', async (text, message) => {
    const value = await showRange('', { start: '2026-03-09', end: '2026-03-12' })
    await enter('#end', text)
    expect([value.value, texts(), problems()]).toEqual([null, ['03/09/2026', text], [false, message]])
    await enter('#end', '3/20/26')
    expect(value.value).toEqual({ start: '2026-03-09', end: '2026-03-20' })
  })

  test.each([
    [':min-days="5"', 'Choose at least 5 days.'],
    [':max-days="3"', 'Choose at most 3 days.'],
    [`:is-date-unavailable="(day) => day === '2026-03-10'"`, 'March 10, 2026 is not available.'],
  ])('that breaks %s reaches the model, and is invalid', async (root, message) => {
    const value = await showRange(root)
    await enter('#start', '3/9/26')
    await enter('#end', '3/12/26')
    expect([value.value, problems()]).toEqual([{ start: '2026-03-09', end: '2026-03-12' }, [false, message]])
  })
})

test.each([
  [dateField('selection-mode="multiple"'), '<DateFieldRoot> cannot have the `selectionMode`'],
  [dateField(`:format="{ dateStyle: 'long', year: 'numeric' }" value="2026-03-09"`), 'ignores its `format`'],
  [
    '<DateFieldRoot selection-mode="range"><DateFieldInput /></DateFieldRoot>',
    '<DateFieldInput> needs `bound',
  ],
  ['<DateFieldRoot><DateFieldInput bound="end" /></DateFieldRoot>', 'Set `selectionMode`'],
])('%s gets a warning', async (template, words) => {
  await render(template)
  expect(takeWarnings()).toEqual([expect.stringContaining(words)])
})

test('useDateField writes to its ref, and reports why a value is invalid', async () => {
  const value = ref(null)
  await render(
    `<div v-bind="getRootProps()"><input id="input" v-bind="getInputProps()" /><p>{{ validationMessage }}</p></div>`,
    () => useDateField({ value, locale: 'fr', max: '2026-01-01' }),
  )
  await enter('#input', '9 mars 2026')
  expect([value.value, $('p').textContent]).toEqual(['2026-03-09', 'Choose 01/01/2026 or earlier.'])
})
