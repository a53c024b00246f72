import { describe, expect, test } from 'vitest'
import { calendar } from '../helpers/dates.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import { clickDay, expectDayMoves, expectMarked, pointAtDay } from './harness/dates.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectLog, focusOn, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const TWO_MONTHS =
  '<CalendarPrevious id="previous" /><CalendarNext id="next" /><CalendarGrid /><CalendarGrid :offset="1" />'

async function enter(root, inside) {
  await mount(
    `${calendar(`today="2026-03-09" @value-change="log.push($event)" ${root}`, inside)}<button id="after" />`,
  )
  await focusOn('#after')
  await press('Shift+Tab')
}

describe('keys', ENGINE, () => {
  test('move by day, week, month and year, and always to a real day', async () => {
    await enter('default-value="2024-01-31"')
    await expectDayMoves(
      ['PageDown', '2024-02-29'],
      ['Shift+PageDown', '2025-02-28'],
      ['ArrowRight', '2025-03-01'],
      ['ArrowLeft', '2025-02-28'],
      ['ArrowDown', '2025-03-07'],
      ['Home', '2025-03-02'],
      ['ArrowUp', '2025-02-23'],
      ['End', '2025-03-01'],
      ['Shift+PageUp', '2024-03-01'],
      ['PageUp', '2024-02-01'],
    )
    await press('Enter', 'ArrowRight', ' ', 'Tab')
    await expectLog('2024-02-01', '2024-02-02')
    await expectFocus('#after')
  })

  test('follow the reading direction and the months of a Persian calendar', async () => {
    await enter('dir="rtl" locale="fa-IR"')
    await expectDayMoves(
      ['ArrowLeft', '2026-03-10'],
      ['Home', '2026-03-07'],
      ['PageDown', '2026-04-05'],
      ['PageDown', '2026-05-06'],
    )
  })

  test('cross two months, and turn only at their ends', async () => {
    await enter(':number-of-months="2" default-value="2025-01-01"', TWO_MONTHS)
    await expectDayMoves(
      ['ArrowLeft', '2024-12-31'],
      ['ArrowRight', '2025-01-01'],
      ['End', '2025-01-04'],
      ['PageDown', '2025-02-04'],
    )
    expect(await run(() => all('[role=grid]').map((grid) => grid.ariaLabel))).toEqual([
      'January 2025',
      'February 2025',
    ])
  })
})

test('keys stop at the limits, and visit an unavailable day', async () => {
  await enter(`min="2026-03-08" max="2026-04-02" :is-date-unavailable="(day) => day === '2026-03-10'"`)
  await expectDayMoves(
    ['ArrowRight', '2026-03-10'],
    ['Enter', '2026-03-10'],
    ['ArrowUp', '2026-03-08'],
    ['PageDown', '2026-04-02'],
    ['ArrowRight', '2026-04-02'],
  )
  await expectLog()
})

test('keys lead from years down to a day', async () => {
  await enter('')
  await focusOn('#view')
  await press('Enter', 'Enter', 'Tab')
  await expectDayMoves(
    ['Tab', '2026'],
    ['ArrowUp', '2023'],
    ['PageUp', '2011'],
    ['Enter', '2011-01'],
    ['ArrowDown', '2011-04'],
    ['ArrowUp', '2011-01'],
    ['ArrowUp', '2010-10'],
    [' ', '2010-10-01'],
  )
  await expectLog()
})

test('Next keeps focus at `max`, and each month is announced once', async () => {
  await enter('max="2026-04-30"')
  await recordAnnouncements()
  await focusOn('#next')
  await press('Enter', 'Enter')
  await user.expectAttribute('#next', 'aria-disabled').toBe('true')
  await user.expectToSettle(() => expectAnnounced('April 2026'), 300)
  await expectFocus('#next')
  await expectDayMoves(['Tab', '2026-04-09'], ['PageUp', '2026-03-09'])
  await user.expectToSettle(() => expectAnnounced('April 2026', 'March 2026'), 300)
})

test('focus stays in the grid, and its field untouched, when the owner sets a far value or turns the page late', async () => {
  await mount(
    `<FieldRoot id="field">${calendar('v-model="value" :month @update:month="turn"', '<CalendarGrid />')}</FieldRoot>`,
    () => {
      const month = ref('2026-03')
      return { value: ref('2026-03-09'), month, turn: (next) => setTimeout(() => (month.value = next), 50) }
    },
  )
  await expectDayMoves(['Tab', '2026-03-09'], ['PageDown', '2026-04-09'])
  await user.set({ value: '2031-07-04' })
  await eventually(() => focused().dataset.value).toBe('2031-07-04')
  expect(await run(() => Object.keys(find('#field').dataset))).not.toContain('touched')
})

describe('a half-picked range', () => {
  const enterRange = async (root = '') => {
    await enter(
      `selection-mode="range" :number-of-months="2" :default-value="{ start: '2026-03-02', end: '2026-03-03' }" ${root}`,
      TWO_MONTHS,
    )
    await clickDay('2026-03-30')
  }

  test('is previewed to the pointer or to focus, and is announced', ENGINE, async () => {
    await recordAnnouncements()
    await enterRange(':max-days="5"')
    await expectAnnounced('Choose the other end of the range.')
    await pointAtDay('2026-04-01')
    await expectMarked('preview', '2026-03-30', '2026-03-31', '2026-04-01')
    await pointAtDay('2026-04-10')
    await expectMarked('preview', '2026-03-30')
    await press('ArrowLeft')
    await expectMarked('preview', '2026-03-29', '2026-03-30')
    await press('Enter')
    await expectMarked('preview')
    await expectLog({ start: '2026-03-29', end: '2026-03-30' })
    await expectAnnounced('Choose the other end of the range.', 'March 29, 2026 – March 30, 2026 selected')
  })

  test('outlives turning the page, and is dropped when focus leaves', async () => {
    await enterRange()
    await click('#next')
    await click('#previous')
    await expectMarked('selected', '2026-03-30')
    await click('#after')
    await expectMarked('selected', '2026-03-02', '2026-03-03')
  })

  test('takes the first Escape in a dialog', async () => {
    await mount(`<DialogRoot default-open><DialogPopup id="dialog" class="dialog" aria-label="Stay">
      ${calendar('today="2026-03-09" selection-mode="range"', '<CalendarGrid />')}</DialogPopup></DialogRoot>`)
    await eventually(() => focused().dataset.value).toBe('2026-03-09')
    await press('Enter', 'Escape')
    await expectMarked('selected')
    await user.expectStill(() => user.expectShown('#dialog'))
    await press('Escape')
    await user.expectGone('#dialog')
  })
})

test('two taps pick a range', async () => {
  await enter('selection-mode="range"')
  await user.tap('12')
  await user.tap('17')
  await expectLog({ start: '2026-03-12', end: '2026-03-17' })
})

test('a key scrolls its day into view', async () => {
  await user.css('td { height: 200px }')
  await enter('')
  await press('ArrowDown', 'ArrowDown', 'ArrowDown')
  await eventually(() => isHit('30') && focused().dataset.value).toBe('2026-03-30')
})
