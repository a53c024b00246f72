// @module-tag time-field
import { expect, test } from 'vitest'
import { CALENDARS, dateField, LOCALES, timeField } from '../helpers/dates.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import * as user from './harness/user.js'

const { click, eventually, expectLog, focusOn, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const form = (content) =>
  `<form @submit.prevent="log.push(dataOf($event.target))">${content}<button id="send">Send</button></form>`
const text = () => find('#input').value

test.for([
  ['at once', '(asked) => (value.value = asked)'],
  ['late', '(asked) => setTimeout(() => (value.value = asked), 200)'],
])('a date that is typed and entered is sent, with an owner that answers %s', ENGINE, async ([, answer]) => {
  await mount(
    form(dateField('name="it" :value @update:value="answer"')),
    `() => { const value = ref(null); return { value, answer: ${answer}, dataOf: (form) => new FormData(form).get('it') } }`,
  )
  await focusOn('#input')
  await press(...'3/9/2026', 'Enter')
  await expectLog('2026-03-09')
  await user.expectToSettle(() => eventually(text).toBe('03/09/2026'))
})

test('unreadable text holds a plain form back, and takes focus', ENGINE, async () => {
  await mount(form(dateField('name="it"')))
  await focusOn('#input')
  await user.type('4/31/26')
  await click('Send')
  await user.expectFocus('#input')
  await expectLog()
  expect(await run(text)).toBe('4/31/26')
})

test(
  'the caret stays in its piece while that changes length, and each step is announced',
  ENGINE,
  async () => {
    await mount(timeField('default-value="09:30"'))
    await recordAnnouncements()
    await focusOn('#input')
    await press('Home', 'ArrowUp')
    await expectAnnounced('10:30 AM')
    await press(
      'ArrowRight',
      'ArrowRight',
      'ArrowUp',
      'ArrowUp',
      'ArrowUp',
      'ArrowUp',
      'ArrowRight',
      'ArrowDown',
    )
    await eventually(text).toBe('2:29 PM')
  },
)

test('an input method composes a date, and its Enter commits nothing', async () => {
  await mount(dateField('locale="ja" @value-change="log.push($event)"'))
  await focusOn('#input')
  await user.compose('２０２６ねん')
  await user.insert('２０２６年３月９日')
  await expectLog()
  await press('Enter')
  await expectLog('2026-03-09')
})

test("undo is the browser's", async () => {
  await mount(dateField('default-value="2026-03-09"'))
  await focusOn('#input')
  await press('End', 'Backspace')
  await eventually(text).toBe('03/09/202')
  await press('Control+z')
  await eventually(text).toBe('03/09/2026')
})

test("each locale and calendar is read back with this browser's own Intl", ENGINE, async () => {
  const locales = [...LOCALES, ...CALENDARS.map((calendar) => `en-u-ca-${calendar}`)]
  const field = (more) =>
    `<DateFieldRoot :locale granularity="minute" :format ${more}><DateFieldInput /></DateFieldRoot>`
  await mount(
    `<template v-for="locale in locales"><p v-for="format in [undefined, { dateStyle: 'full', timeStyle: 'short' }]">
      ${field('value="2026-03-09T14:30"')}${field('')}
    </p></template>`,
    ({ locales }) => ({ locales: Intl.DateTimeFormat.supportedLocalesOf(locales) }),
    { locales },
  )
  const misread = await run(async () => {
    const rows = all('p').map((row) => [...row.querySelectorAll('input')])
    for (const [shown, , typed] of rows)
      Object.assign(typed, { value: shown.value }).dispatchEvent(new Event('input'))
    await Vue.nextTick()
    // A field falls back to ISO if it cannot read its own format.
    return rows
      .filter(([shown, sent, , read]) => read.value !== sent.value || shown.value === sent.value)
      .map(([shown]) => shown.placeholder)
  })
  expect(misread).toEqual([])
})
