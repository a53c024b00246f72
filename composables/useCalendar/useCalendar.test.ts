import { CalendarDate } from '@internationalized/date'
import { flushPromises } from '@vue/test-utils'
import { useCalendar } from 'plinth-vue'
import de from 'plinth-vue/locales/de'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { reactive, ref, shallowRef } from 'vue'
import { calendar } from '../../test/helpers/dates.js'
import { $, $$, click, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const TWO_MONTHS = '<CalendarGrid /><CalendarGrid :offset="1" /><CalendarNext id="next" />'

const cell = (value) => $$('[role=gridcell][tabindex]').find(({ dataset }) => dataset.value === value)
const marked = (name) => $$(`[role=gridcell][data-${name}]`).map(({ dataset }) => dataset.value)
const headings = () => $$('[role=grid]').map((grid) => grid.getAttribute('aria-label'))
const march = (...days) => days.map((day) => `2026-03-${String(day).padStart(2, '0')}`)

async function pick(...values) {
  for (const value of values) await click(cell(value))
}

async function show(root, start = null, { inside, ...bindings } = {}) {
  const value = shallowRef(start)
  await render(
    `<form>${calendar(`v-model="value" name="it" today="2026-03-09" ${root}`, inside)}</form>`,
    () => ({ value, ...bindings }),
  )
  return value
}

describe('one day', () => {
  test('a cell has its name, its state and no stray attributes', async () => {
    await show('', '2026-03-09')
    expect(
      Object.fromEntries([...cell('2026-03-09').attributes].map(({ name, value }) => [name, value])),
    ).toEqual({
      role: 'gridcell',
      tabindex: '0',
      'aria-label': 'Monday, March 9, 2026',
      'aria-selected': 'true',
      'aria-current': 'date',
      'data-value': '2026-03-09',
      'data-selected': '',
      'data-today': '',
    })
  })

  test('picking the selected day again keeps it, and reports no change', async () => {
    const onChange = vi.fn()
    const value = await show('@value-change="onChange"', null, { onChange })
    await pick('2026-03-12', '2026-03-12')
    expect([value.value, onChange.mock.calls.length]).toEqual(['2026-03-12', 1])
  })

  test('an outside day is picked, and its month shows', async () => {
    const value = await show('')
    await pick('2026-04-02')
    expect([value.value, headings()]).toEqual(['2026-04-02', ['April 2026']])
  })

  test('no click or key picks a day that is out of range or unavailable, or in a read-only calendar', async () => {
    const readOnly = ref(false)
    const value = await show(
      `min="2026-03-05" :is-date-unavailable="(day) => day === '2026-03-12'" :readOnly`,
      null,
      { readOnly },
    )
    for (const day of march(4, 12)) {
      await pick(day)
      await press('Enter', {}, cell(day))
    }
    readOnly.value = true
    await flushPromises()
    await pick('2026-03-13')
    expect([value.value, marked('disabled'), marked('unavailable')]).toEqual([
      null,
      march(1, 2, 3, 4),
      march(12),
    ])
  })

  test('a listener on a cell can veto its pick', async () => {
    const inside = `<CalendarGrid><tbody><tr><CalendarCell value="2026-03-12" @click="$event.preventBaseUIHandler()" /></tr></tbody></CalendarGrid>`
    const value = await show('', null, { inside })
    await pick('2026-03-12')
    expect(value.value).toBe(null)
  })

  test.each([
    ['2026-03-28T09:15', '', '2026-03-30T09:15'],
    [null, 'default-time="09:00"', '2026-03-30T09:00'],
    [null, 'min="2026-03-30T14:30"', '2026-03-30T14:30'],
    // The clocks go forward on 29 March.
    ['2026-03-28T08:15:00Z', 'time-zone="Europe/Berlin"', '2026-03-30T07:15:00Z'],
  ])('with a time, picking 30 March from %s (%s) gives %s', async (from, root, expected) => {
    const value = await show(`granularity="minute" ${root}`, from)
    await pick('2026-03-30')
    expect(value.value).toBe(expected)
  })

  test("an instant is selected on its zone's day", async () => {
    await show('granularity="minute" time-zone="Pacific/Kiritimati"', '2026-03-09T23:00:00Z')
    expect(marked('selected')).toEqual(march(10))
  })
})

test('several days are toggled, kept in order, and each sent', async () => {
  const value = await show('selection-mode="multiple" required', [])
  expect($('form').checkValidity()).toBe(false)
  await pick(...march(12, 3, 20, 12))
  expect([value.value, sent(), $('form').checkValidity()]).toEqual([
    march(3, 20),
    march(3, 20).map((day) => ['it', day]),
    true,
  ])
})

describe('a range', () => {
  const range = (start, end) => ({ start: march(start)[0], end: march(end)[0] })
  const showRange = (root = '', ...rest) => show(`selection-mode="range" ${root}`, ...rest)

  test('reaches the model only when it is whole, in order, and again from an empty object', async () => {
    const value = await showRange('', { start: undefined, end: undefined })
    await pick('2026-03-12')
    expect([value.value, marked('range-start'), marked('selected')]).toEqual([{}, march(12), march(12)])
    await pick('2026-03-10')
    expect([value.value, marked('in-range'), marked('range-end')]).toEqual([
      range(10, 12),
      march(10, 11, 12),
      march(12),
    ])
    expect(sent()).toEqual(march(10, 12).map((day) => ['it', day]))
    await pick(...march(20, 20))
    expect(value.value).toEqual(range(20, 20))
  })

  test.each([
    ['Escape', () => press('Escape', {}, cell('2026-03-20'))],
    ['a form reset', async () => ($('form').reset(), flushPromises())],
  ])('is back after a first pick and %s', async (_, cancel) => {
    await showRange('', range(10, 11))
    await pick('2026-03-20')
    expect(marked('selected')).toEqual(march(20))
    await cancel()
    expect(marked('selected')).toEqual(march(10, 11))
  })

  test('that is half picked outlives an equal value, but not another', async () => {
    const value = await showRange('', range(10, 11))
    await pick('2026-03-20')
    value.value = range(10, 11)
    await flushPromises()
    expect(marked('selected')).toEqual(march(20))
    value.value = range(2, 3)
    await flushPromises()
    expect(marked('selected')).toEqual(march(2, 3))
  })

  test.each([
    [':min-days="3" :max-days="4"', [12, 13, 15, 17, 18]],
    [`:is-date-unavailable="(day) => /-(13|18)$/.test(day)"`, [14, 15, 16, 17]],
    // A guest may leave on the day of the first booked night.
    [
      `:is-date-unavailable="(day, from) => day === (from ? '2026-03-19' : '2026-03-18')" min="2026-03-15"`,
      [15, 16, 17, 18],
    ],
  ])('with %s can end only on some days', async (root, days) => {
    const value = await showRange(root)
    await pick('2026-03-15')
    expect($$('[role=gridcell]:not([aria-disabled])').map(({ dataset }) => dataset.value)).toEqual(
      march(...days),
    )
    await pick('2026-03-25')
    expect(value.value).toBe(null)
    await pick(march(days.at(-1))[0])
    expect([value.value, $('form').checkValidity()]).toEqual([range(15, days.at(-1)), true])
  })

  test('whose first pick is too short by itself is taken back by a second click', async () => {
    const value = await showRange(':min-days="2"')
    await pick(...march(15, 15))
    expect([value.value, marked('selected')]).toEqual([null, []])
  })

  test('shows a day that is in two grids once, and does not turn the page', async () => {
    await showRange(':number-of-months="2"', null, { inside: TWO_MONTHS })
    await pick('2026-04-01', '2026-03-31')
    expect([marked('selected'), headings()]).toEqual([
      ['2026-03-31', '2026-04-01'],
      ['March 2026', 'April 2026'],
    ])
    expect($$('[aria-label="Wednesday, April 1, 2026"]')).toHaveLength(1)
    expect($$('[role=gridcell][tabindex="0"]')).toHaveLength(1)
  })

  test('that the app changes in place is shown, and reset', async () => {
    const value = await showRange('', reactive(range(10, 11)))
    value.value.end = '2026-03-12'
    await flushPromises()
    expect(marked('in-range')).toEqual(march(10, 11, 12))
    $('form').reset()
    expect(value.value).toEqual(range(10, 11))
  })

  test('that never ends is checked only for a hundred years', async () => {
    let calls = 0
    await showRange(
      ':is-date-unavailable="isTaken"',
      { start: '2026-03-09', end: '9999-12-31' },
      { isTaken: () => !++calls },
    )
    expect(calls).toBeLessThan(40_000)
  })
})

describe('months and views', () => {
  test("goes to the owner's value, unless the owner sets the month too", async () => {
    const month = ref('2026-03')
    const value = await show('v-model:month="month"', null, { month })
    value.value = '2031-07-04'
    await flushPromises()
    expect([month.value, headings()]).toEqual(['2031-07', ['July 2031']])
    ;[value.value, month.value] = ['2020-01-01', '2020-05']
    await flushPromises()
    expect(headings()).toEqual(['May 2020'])
  })

  test('a change of month can be cancelled', async () => {
    await show('@month-change="(_, details) => details.cancel()"')
    await click('#next')
    expect(headings()).toEqual(['March 2026'])
  })

  test('turns to every month that has an allowed day, and starts within the limits', async () => {
    await show('min="2026-06-30" max="2026-07-01"')
    const disabled = () => ['#previous', '#next'].map((id) => $(id).getAttribute('aria-disabled'))
    expect([headings(), disabled(), marked('value').length]).toEqual([['June 2026'], ['true', null], 35])
    await click('#next')
    expect([headings(), disabled(), $('[role=gridcell][tabindex="0"]').dataset.value]).toEqual([
      ['July 2026'],
      [null, 'true'],
      '2026-07-01',
    ])
  })

  test('steps up to years, and down again to a day', async () => {
    const view = ref('day')
    const value = await show('v-model:view="view"', null, { view })
    await click('#view')
    expect([view.value, $('#heading').textContent, marked('today')]).toEqual(['month', '2026', ['2026-03']])
    await click('#view')
    await click('#previous')
    expect([$('#heading').textContent, $('#view').getAttribute('aria-disabled')]).toEqual([
      '2005 – 2016',
      'true',
    ])
    await pick('2008', '2008-02')
    expect([value.value, headings()]).toEqual([null, ['February 2008']])
    await pick('2008-02-29')
    expect(value.value).toBe('2008-02-29')
  })

  test.each([
    ['month', '2026-05', 'en'],
    ['year', '2020', 'en'],
    ['month', '2026-05', 'fa-IR'],
  ])('with the granularity %s, %s is a value in %s', async (granularity, picked, locale) => {
    const value = await show(`granularity="${granularity}" locale="${locale}" max="2026-05-10"`)
    await pick(picked)
    expect([value.value, marked('selected')]).toEqual([picked, [picked]])
  })

  test.each(['en-u-ca-islamic-civil', 'en-u-ca-coptic', 'en-u-ca-hebrew'])(
    '%s turns through every month, with `v-model:month`',
    async (locale) => {
      await show(`locale="${locale}" v-model:month="month"`, null, { month: ref('2026-03') })
      const days = () => $$('[role=gridcell]:not([data-outside])').map(({ dataset }) => dataset.value)
      for (let count = 0; count < 40; count++) {
        const last = days().at(-1)
        await click('#next')
        expect(days()[0]).toBe(Temporal.PlainDate.from(last).add({ days: 1 }).toString())
      }
    },
  )

  test.each([
    ['en', '0001-01-01'],
    ['en', '9999-12-31'],
    ['fa-IR', '0001-01-01'],
    ['ar-u-ca-islamic-umalqura', '9999-12-31'],
    ['ja-u-ca-japanese', '1989-01-08'],
  ])('%s shows %s in every view', async (locale, day) => {
    await show(`locale="${locale}" fixed-weeks`, day)
    for (let view = 0; view < 3; view++) {
      expect([marked('selected').length, $$('[role=gridcell][tabindex="0"]').length]).toEqual([1, 1])
      await click('#view')
    }
  })

  test('today is read again when focus enters after midnight', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 2, 31, 23) })
    onTestFinished(() => vi.useRealTimers())
    await render(calendar())
    vi.setSystemTime(new Date(2026, 3, 1, 1))
    $('#next').focus()
    await flushPromises()
    expect([marked('today'), headings()]).toEqual([['2026-04-01'], ['March 2026']])
  })
})

describe('language', () => {
  test('a Persian calendar has its own months and digits, and its value stays Gregorian', async () => {
    const value = await show('locale="fa-IR"')
    expect([$('th').abbr, $('#heading').textContent]).toEqual(['شنبه', expect.stringContaining('اسفند')])
    await click($$('[role=gridcell]').find((each) => each.textContent === '۱'))
    expect(value.value).toBe('2026-02-20')
  })

  test("the app's locale and messages apply, and `weekStartsOn` wins", async () => {
    await render(
      `<ConfigProvider locale="de" :messages="de">${calendar('today="2026-03-09" :week-starts-on="0"')}</ConfigProvider>`,
      () => ({ de }),
    )
    expect([$('th').abbr, headings(), $('#next').getAttribute('aria-label')]).toEqual([
      'Sonntag',
      ['März 2026'],
      'Nächster Monat',
    ])
  })
})

describe('bad input', () => {
  test('a cell whose value is no date is blank, and gets a warning', async () => {
    await show('', null, {
      inside: '<CalendarGrid><tbody><tr><CalendarCell value="9" /></tr></tbody></CalendarGrid>',
    })
    expect([$('td').textContent, takeWarnings()]).toEqual([
      '',
      [expect.stringContaining("its grid's `rows`")],
    ])
  })

  test.each([
    ['2026-13-40', /<CalendarRoot> cannot read "2026-13-40" as its `value`.*"2026-03-09"/],
    ['09/03/2026', /cannot read "09\/03\/2026" as its `value`/],
    [new Date(0), /has a Date as its `value`.*ISO string/],
    ['2026-03-09T00:00:00.000Z', /instant.*`timeZone`/],
    [{ start: '2026-03-09', end: '2026-03-10' }, /`selectionMode`/],
    [Object.create(null), /cannot read/],
  ])('%s gets a warning, and stays in the model', async (given, message) => {
    const value = await show('', given)
    expect([value.value, marked('selected'), takeWarnings()]).toEqual([
      given,
      [],
      [expect.stringMatching(message)],
    ])
  })

  test.each([
    ['min="2026-05-01" max="2026-04-01"', '`min` after its `max`'],
    ['min="soon"', '`min`'],
    ['locale="en_US"', '`locale`'],
    ['locale="xx"', '`locale`'],
    ['locale="zh-u-ca-chinese"', 'lunar'],
    ['time-zone="Mars/Olympus"', '`timeZone`'],
    ['granularity="week"', '`granularity`'],
    ['selection-mode="many"', '`selectionMode`'],
    ['month="March"', '`month`'],
    ['view="decade"', '`view`'],
    [':week-starts-on="NaN"', '`weekStartsOn`'],
  ])('%s gets a warning, and the calendar works', async (root, words) => {
    const value = await show(root)
    await pick('2026-03-12')
    expect([value.value, takeWarnings()]).toEqual(['2026-03-12', [expect.stringContaining(words)]])
  })

  test.each([
    [''],
    [new CalendarDate(2026, 3, 12)],
    [Temporal.PlainDate.from('2026-03-12').withCalendar('gregory')],
  ])('%j is read', async (given) => {
    await show('', given)
    expect(marked('selected')).toEqual(given ? march(12) : [])
  })
})

test('useCalendar gives two grids with week numbers, and writes to its refs', async () => {
  const [value, month] = [ref(null), ref('2026-12')]
  await render(
    `<div v-bind="getRootProps()"><button id="next" v-bind="getNextProps()" />
      <table v-for="({ rows, weekNumbers }, offset) in grids" v-bind="getGridProps({ offset })"><tbody>
        <tr v-for="(row, index) in rows"><th>{{ weekNumbers[index] }}</th>
          <td v-for="value in row" v-bind="getCellProps({ value, offset })">{{ getCellState({ value, offset }).label }}</td>
        </tr>
      </tbody></table><input v-for="props in getHiddenInputsProps()" v-bind="props" />
    </div>`,
    () =>
      useCalendar({
        value,
        month,
        selectionMode: 'range',
        numberOfMonths: 2,
        locale: 'de',
        isDateUnavailable: () => false,
      }),
  )
  expect($$('th').map((each) => +each.textContent)).toEqual([49, 50, 51, 52, 53, 53, 1, 2, 3, 4])
  await pick('2026-12-30')
  await click('#next')
  await pick('2027-02-02')
  expect([value.value, month.value, cell('2027-02-02').textContent]).toEqual([
    { start: '2026-12-30', end: '2027-02-02' },
    '2027-01',
    '2',
  ])
  expect($$('input').map((input) => input.value)).toEqual(['2026-12-30', '2027-02-02'])
})
