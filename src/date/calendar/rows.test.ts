// @vitest-environment node
import { createCalendar, parseDate, toCalendar } from '@internationalized/date'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { CALENDARS, LOCALES } from '../../../test/helpers/dates.js'
import { dateLocaleFor } from '../DateLocale.js'
import { columnsOf, rowsOf, weekNumberOf } from './rows.js'

const RANDOM = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 40) }

const days = fc
  .integer({ min: 0, max: 73_000 })
  .map((days) => Temporal.PlainDate.from('1900-01-01').add({ days }).toString())

function monthAround(tag, day, fixedWeeks) {
  const locale = dateLocaleFor(tag)
  const page = { first: locale.startOf(day, 'month'), last: locale.endOf(day, 'month') }
  const arrangement = { locale, view: 'day', weekStart: locale.firstDayOfWeek }
  return { ...page, rows: rowsOf(arrangement, page, fixedWeeks), columns: columnsOf(arrangement) }
}

test.each([...LOCALES, ...CALENDARS.map((calendar) => `en-u-ca-${calendar}`)])(
  'in %s, a grid has each day of its month once, in order, under its weekday',
  (tag) => {
    const { calendar } = new Intl.DateTimeFormat(tag).resolvedOptions()
    const numbers = new Intl.DateTimeFormat('en', { calendar, day: 'numeric', timeZone: 'UTC' })
    const weekdays = new Intl.DateTimeFormat(tag, { weekday: 'long', timeZone: 'UTC' })
    const numberOf = (day) => parseInt(numbers.format(new Date(day.toString())))

    const property = fc.property(days, fc.boolean(), (day, fixedWeeks) => {
      const { first, last, rows, columns } = monthAround(tag, day, fixedWeeks)
      const cells = rows.flat()
      const own = cells.filter((cell) => first <= cell && cell <= last)
      expect(cells).toEqual(
        cells.map((_, days) => Temporal.PlainDate.from(cells[0]).add({ days }).toString()),
      )
      expect(own).toContain(day)
      expect(own.map(numberOf)).toEqual(own.map((_, index) => index + 1))
      expect(numberOf(Temporal.PlainDate.from(last).add({ days: 1 }))).toBe(1)
      expect(cells.length).toBe(fixedWeeks ? 42 : Math.ceil((cells.indexOf(first) + own.length) / 7) * 7)
      expect(rows.at(-1).map((cell) => weekdays.format(new Date(cell)))).toEqual(
        columns.map(({ long }) => long),
      )
    })
    fc.assert(property, RANDOM)
  },
)

test.each(CALENDARS.filter((name) => !['japanese', 'roc'].includes(name)))(
  'months and years of the %s calendar add up as with the rules in @internationalized/date',
  (name) => {
    const locale = dateLocaleFor(`en-u-ca-${name}`)
    const property = fc.property(
      days,
      fc.constantFrom('month', 'year'),
      fc.integer({ min: -14, max: 14 }),
      (day, unit, count) => {
        const date = toCalendar(parseDate(day), createCalendar(name))
        expect(locale.add(day, unit, count)).toBe(date.add({ [`${unit}s`]: count }).toString())
      },
    )
    fc.assert(property, RANDOM)
  },
)

test.each([...LOCALES, 'ar-AE', 'dv-MV', 'en-US-u-fw-wed'].filter((tag) => dateLocaleFor(tag)))(
  'the week of %s starts as Intl says',
  (tag) => {
    const locale = new Intl.Locale(tag)
    const { firstDay } = locale.getWeekInfo?.() ?? locale.weekInfo
    expect(Temporal.PlainDate.from(monthAround(tag, '2026-03-09').rows[0][0]).dayOfWeek).toBe(firstDay)
  },
)

test.each(['de', 'en-US', 'fa-IR'])("in %s, a row has Temporal's week number for most of its days", (tag) => {
  const newYears = fc.integer({ min: 1990, max: 2050 }).map((year) => `${year}-01-01`)
  const property = fc.property(fc.oneof(days, newYears), (day) => {
    for (const row of monthAround(tag, day, true).rows) {
      const matching = row.filter((cell) => Temporal.PlainDate.from(cell).weekOfYear === weekNumberOf(row))
      expect(matching.length).toBeGreaterThanOrEqual(tag === 'de' ? 7 : 5)
    }
  })
  fc.assert(property, RANDOM)
})
