import { test } from 'vitest'
import { inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

/** Orca gives the weekday and the position if they have changed, as far as it has noticed. */
const PLACE = maybe(/ \w{3} column header /, / row \d /, / column \d /)
const TABLE = 'table with 6 rows 7 columns'

test('a calendar says each day, each new month once, and a pick', async () => {
  await show({ example: 'calendar' })
  await press('Tab').toHear('Delivery panel', 'Previous month push button')
  await pressAll('Tab')
  await press('Enter').toHear('April 2026')
  await press('Tab').toHear('April 2026', TABLE, '5 6 7 8 9 10 11', '3 of 6')
  await press('Right').toHear('Fri column header 10', 'column 6')
  await press('Enter').toHear('April 10, 2026 selected')
  await press('Next').toHear('Sun column header 10', 'row 4 column 1', 'May 2026')
})

test('a range says an unavailable day, what to do next, and both ends', async () => {
  await show({
    template: `<CalendarRoot aria-label="Stay" selection-mode="range" today="2026-03-09"
      :is-date-unavailable="(day) => day === '2026-03-08'"><CalendarGrid /></CalendarRoot>`,
  })
  await pressAll('Tab')
  await press('Left').toHear('8', PLACE, 'Sunday, March 8, 2026 is not available')
  await pressAll('Right')
  await press('Enter').toHear('Choose the other end of the range')
  await pressAll('Right')
  await press('Enter').toHear(inFirefox(maybe('9'), PLACE), 'March 9, 2026 – March 10, 2026 selected')
})

test.for([
  ['date-field', 'Date of birth', '04/12/1985', '05/12/1985', '06/12/1985'],
  ['time-field', 'Alarm', '7:30 AM', '8:30 AM', '9:30 AM'],
])('a %s says each step once', async ([example, name, text, ...steps]) => {
  await show({ example })
  await press('Tab').toHear(name, 'entry', text, 'selected')
  for (const step of steps) await press('Up').toHear(step)
})

test('a date picker says its value, its dialog, and the day that was picked', async () => {
  const trigger = (day) => [`Change date, March ${day}, 2026`, 'collapsed', 'push button', 'opens dialog']
  await show({ example: 'date-picker' })
  await pressAll('Tab')
  await press('Tab').toHear(trigger(9))
  await press('Enter').toHear(
    'Choose date dialog',
    'March 2026',
    TABLE,
    'Mon column header 9',
    PLACE,
    inFirefox(maybe('expanded')),
    'Monday, March 9, 2026 selected',
  )
  await press('Right').toHear('10', PLACE)
  await press('Enter').toHear(trigger(10))
})
