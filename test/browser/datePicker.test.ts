import { describe, expect, test } from 'vitest'
import { datePicker } from '../helpers/dates.js'
import { clickDay, expectDay, expectDayMoves } from './harness/dates.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectGone, expectLog, expectShown, focusOn, mount, press, run } =
  user
const ENGINE = { tags: ['engine'] }

const ROOT = 'today="2026-03-09" @value-change="log.push($event)"'

const COMPOSED = `<div v-bind="getRootProps()">
    <input id="input" class="it" v-bind="getInputProps()" /><button id="trigger" v-bind="getTriggerProps()">Open</button>
    <input v-for="props in getHiddenInputsProps()" v-bind="props" />
  </div>
  <Teleport v-if="mounted" :to="container"><div id="positioner" v-bind="getPositionerProps()">
    <div id="popup" v-bind="getPopupProps()"><div v-bind="getCalendarProps()">
      <button id="previous" v-bind="getPreviousProps()">‹</button>
      <table v-bind="getGridProps()"><tbody><tr v-for="row in grids[0].rows">
        <td v-for="value in row" :key="value" v-bind="getCellProps({ value })">{{ getCellState({ value }).label }}</td>
      </tr></tbody></table>
    </div></div>
  </div></Teleport>`

const texts = () => all('.it').map(({ value }) => value)

describe.each([
  ['parts', datePicker(ROOT)],
  [
    'a composable',
    COMPOSED,
    () => Plinth.useDatePicker({ today: '2026-03-09', onValueChange: (value) => log.push(value) }),
  ],
])('of %s', (_, template, setup) => {
  const show = () => mount(`${template}<button id="after">After</button>`, setup)

  test(
    'opens under its input at the typed day, keeps Tab inside, and returns focus after a pick',
    ENGINE,
    async () => {
      await show()
      await focusOn('#input')
      await user.type('1/31/27')
      await expectDayMoves(['Alt+ArrowDown', '2027-01-31'], ['PageDown', '2027-02-28'])
      const [input, popup] = [await user.box('#input'), await user.box('#popup')]
      expect([popup.left - input.left, popup.top >= input.bottom]).toEqual([0, true])
      expect(
        await run(() => [find('#popup').role, find('#popup').ariaLabel, find('#popup').ariaModal]),
      ).toEqual(['dialog', 'Choose date', 'true'])
      await user.expectMoves(['Tab', '#previous'])
      await expectDayMoves(['Shift+Tab', '2027-02-28'])
      await press('Enter')
      await expectGone('#popup')
      await expectFocus('#input')
      await expectLog('2027-01-31', '2027-02-28')
      await eventually(texts).toEqual(['02/28/2027'])
    },
  )

  test.for([' ', 'Enter'])(
    'a pick with %j returns focus to the trigger, and does not open it again',
    async (key) => {
      await show()
      await focusOn('#trigger')
      await expectDayMoves([key, '2026-03-09'])
      await press(key)
      await expectFocus('#trigger')
      await user.expectToSettle(() => expectGone('#popup'))
      await expectLog('2026-03-09')
    },
  )

  test('a press on the input closes it, and typing goes on there', ENGINE, async () => {
    await show()
    await click('#trigger')
    await expectDay('2026-03-09')
    await click('#input')
    await expectGone('#popup')
    await user.expectToSettle(() => expectFocus('#input'))
  })
})

test('a tap opens it at today, and not in the input', async () => {
  await mount(datePicker(ROOT))
  await user.tap('#trigger')
  await expectDay('2026-03-09')
  await user.tap('12')
  await expectGone('#popup')
  await expectFocus('#trigger')
})

test('Escape after the first pick closes it with the old range', async () => {
  await mount(
    datePicker(`${ROOT} selection-mode="range" :default-value="{ start: '2026-03-02', end: '2026-03-03' }"`),
  )
  await click('#trigger')
  await clickDay('2026-03-20')
  await press('Escape')
  await expectGone('#popup')
  await click('#trigger')
  await expectDay('2026-03-02')
  await clickDay('2026-03-12')
  await click('#next')
  await clickDay('2026-04-02')
  await expectGone('#popup')
  await expectLog({ start: '2026-03-12', end: '2026-04-02' })
})

test('in a dialog and a form, its field counts the popup as inside, and Escape closes one layer', async () => {
  await mount(`<DialogRoot default-open><DialogPopup id="dialog" class="dialog" aria-label="Edit">
    <Form validation-mode="onBlur"><FieldRoot id="field" name="it" :validate="() => 'Wrong'">
      ${datePicker(`${ROOT} @blur="log.push('blur')"`)}<FieldError />
    </FieldRoot><button id="send">Send</button></Form></DialogPopup></DialogRoot>`)
  await user.expectMoves(['Tab', '#trigger'])
  await expectDayMoves(['Enter', '2026-03-09'], ['PageDown', '2026-04-09'])
  await press('Escape')
  await expectFocus('#trigger')
  await user.expectStill(async () => (await expectShown('#dialog'), expectGone('Wrong')))
  await press('Tab')
  await expectShown('Wrong')
  await expectLog('blur')
})

test('without an input, a required picker holds a plain form back and takes focus', ENGINE, async () => {
  const control =
    '<DatePickerTrigger id="trigger"><DatePickerValue placeholder="Choose" /></DatePickerTrigger>'
  await mount(
    `<form @submit.prevent="log.push('submit')">${datePicker('required', { control })}<button>Send</button></form>`,
  )
  await click('Send')
  await expectFocus('#trigger')
  await expectLog()
})

test('a select in its popup picks the year, and leaves the popup open', async () => {
  const more = `<SelectRoot :value="month" @update:value="month = $event"><SelectTrigger id="year">Year</SelectTrigger>
    <SelectPositioner><SelectPopup class="list"><SelectItem value="1985-03">1985</SelectItem></SelectPopup></SelectPositioner></SelectRoot>`
  await mount(datePicker(`${ROOT} v-model:month="month"`, { more }), () => ({ month: ref() }))
  await click('#trigger')
  await focusOn('#year')
  await press('Enter')
  await expectShown('1985')
  await press('Enter')
  await expectShown('March 1985')
  await expectFocus('#year')
})
