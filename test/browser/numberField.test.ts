import { describe, expect, test } from 'vitest'
import { numberField } from '../helpers/controls.js'
import * as user from './harness/user.js'

const { click, clock, eventually, expectLog, expectStill, mount, press, run, type } = user
const ENGINE = { tags: ['engine'] }

async function start(root = '', value = null, inside = '') {
  const field = numberField(
    `id="input" name="it" v-model="value" @value-committed="log.push($event)" ${root}`,
    inside,
  )
  await mount(
    `<form id="form" @submit.prevent="note">${field}<button>Send</button></form><div style="height: 2000px" />`,
    ({ value }) => ({
      value: ref(value),
      note: ({ target }) => log.push(`sent ${new FormData(target).get('it')}`),
    }),
    { value },
  )
  await user.focusOn('#input')
  await run(() => find('#input').setSelectionRange(99, 99))
}

const expectState = (value, text) =>
  user.expectToSettle(() => eventually(() => [state.value, find('#input').value]).toEqual([value, text]))

/** WebKitGTK does not handle these keys itself, and leaves them to the application that embeds it. */
const history = (command, keys) =>
  user.engine === 'webkit' ? run((command) => document.execCommand(command), command) : press(keys)
const undo = () => history('undo', 'Control+z')
const redo = () => history('redo', 'Control+Shift+z')

describe('typing', () => {
  test('the value follows each key, is not snapped, and is then null', ENGINE, async () => {
    await start(':step="5" snap-on-step')
    for (const [key, value] of [
      ['1', 1],
      ['2', 12],
      ['3', 123],
    ]) {
      await press(key)
      await expectState(value, String(value))
    }
    await press('Tab', 'Shift+Tab', 'End', 'Backspace', 'Backspace', 'Backspace', '.')
    await expectState(null, '.')
    await press('Tab')
    await expectState(null, '')
    await expectLog(123, null)
  })

  test.each([
    ['de', '1.5', 1.5, '1,5'],
    ['en', '12,5', 12.5, '12.5'],
    ['en', '1,234', 1234, '1,234'],
  ])('in %s, %s is %s', async (locale, typed, value, tidied) => {
    await start(`locale="${locale}"`, 1024)
    await run(() => find('#input').select())
    await type(typed)
    await press('Tab')
    await expectState(value, tidied)
  })

  test('Backspace on a shown 1,024 gives 102', ENGINE, async () => {
    await start('locale="en"', 1024)
    await press('Backspace')
    await expectState(102, '1,02')
  })

  test('a comma that the field wrote stays grouping through Undo, Redo, cut and paste', ENGINE, async () => {
    await start('locale="en"', 1234)
    await press('Backspace')
    await undo()
    await expectState(1234, '1,234')
    // WebKit selects what Undo has brought back.
    await press('End', '5')
    await expectState(12345, '1,2345')
    await undo()
    await expectState(1234, '1,234')
    await redo()
    await expectState(12345, '1,2345')
    await press('Control+a', 'Control+x', 'Control+v', '6')
    await expectState(123456, '1,23456')
    await press('Control+a', '1', ',', '5')
    await expectState(1.5, '1,5')
  })

  test.for([
    ['de', `{ style: 'currency', currency: 'EUR' }`, 1234.5, 3, 12934.5],
    ['en', `{ style: 'currency', currency: 'USD', currencySign: 'accounting' }`, -12, 3, -192],
    ['bn', '{}', 12, 1, 192],
    ['en', `{ style: 'percent' }`, 0.01, 1, 0.19],
  ])('in %s with %s, an edit in the middle is taken and the caret stays', ENGINE, async (row) => {
    const [locale, format, value, caret, edited] = row
    await start(`locale="${locale}" :format="${format}"`, value)
    await run((caret) => find('#input').setSelectionRange(caret, caret), caret)
    await press('9')
    await eventually(() => [state.value, find('#input').selectionStart]).toEqual([edited, caret + 1])
  })

  test('what is no number gives none, stays to be mended, and holds the form back', async () => {
    await start('locale="en"', 1)
    await type('x2')
    await press('Enter', 'Tab')
    await expectState(null, '1x2')
    await user.expectAttribute('#input', 'aria-invalid').toBe('true')
    await expectLog(null)
  })

  test('Enter above the maximum shows what it sends', ENGINE, async () => {
    await start(':max="100"')
    await type('500')
    await press('Enter')
    await expectState(100, '100')
    await expectLog(100, 'sent 100')
  })

  test('what is typed is rounded as it is shown, but a value that is only visited is not', async () => {
    await start(':format="{ maximumFractionDigits: 2 }"', 1.23456)
    await press('Tab', 'Shift+Tab', 'End')
    await expectState(1.23456, '1.23')
    await press('9', 'Enter')
    await expectLog(1.24, 'sent 1.24')
  })

  test('composed full-width digits are read when the composition ends', async () => {
    await start()
    await user.compose('１', '１２')
    await expectState(null, '１２')
    await user.insert('１２')
    await expectState(12, '１２')
  })

  test('a value from elsewhere replaces what is being typed', async () => {
    await start()
    await type('1.')
    await user.set({ value: 7 })
    await expectState(7, '7')
  })
})

describe('stepping', () => {
  test('keys step exactly, by each size, and to the limits', async () => {
    await start(':step="0.0001" :min="-50"', 0)
    await press('Home')
    await user.set({ value: 0 })
    await press('ArrowUp', 'ArrowUp', 'ArrowUp')
    await expectState(0.0003, '0.0003')
    await press('Shift+ArrowUp', 'Alt+ArrowDown', 'PageDown')
    await expectLog(-50, 0.0001, 0.0002, 0.0003, 10.0003, 9.9003, -0.0997)
  })

  test('a button steps from what has just been typed, and leaves focus in the input', ENGINE, async () => {
    await start()
    await type('50')
    await click('#more')
    await expectState(51, '51')
    await user.expectFocus('#input')
    await expectLog(51)
  })

  test('a held button repeats, and commits once', async () => {
    await start('', 0)
    await clock.stop()
    await user.moveTo('#more')
    await user.down()
    await expectStill(() => eventually(() => state.value).toBe(1), 390)
    for (let count = 0; count < 3; count++) await clock.advance(60)
    await user.up()
    await expectStill(() => eventually(() => log).toEqual([4]), 300)
  })

  test.each([
    ['at the limit', ':max="2"', 2],
    ['when the field is disabled', ':disabled="value >= 2"', 2],
  ])('a held button stops %s', async (_, root, last) => {
    await start(root, 0)
    await user.moveTo('#more')
    await user.down()
    await expectLog(last)
    await user.set({ value: 0 })
    await expectStill(() => eventually(() => state.value).toBe(0), 200)
    await user.up()
    await expectState(0, '0')
  })

  test('the wheel scrolls the page, unless it is allowed to step', async () => {
    await start(':allow-wheel-scrub="value > 1"', 1)
    await user.moveTo('#input')
    await user.chromium().page.mouse.wheel(0, 20)
    await eventually(() => scrollY).toBe(20)
    await expectState(1, '1')
    await user.set({ value: 5 })
    await user.moveTo('#input')
    await user.chromium().page.mouse.wheel(0, 20)
    await expectState(4, '4')
    expect(await run(() => scrollY)).toBe(20)
  })

  test('a finger that scrolls from a button changes nothing, and a tap steps once without focus', async () => {
    await start('', 0)
    await run(() => focused().blur())
    await user.tap('#more')
    await expectLog(1)
    await user.expectFocus('body')
    await user.swipe('#more', { y: -80 }, { by: 'touch', pace: 16 })
    await eventually(() => scrollY).toBeGreaterThan(0)
    await expectState(1, '1')
  })
})

describe('scrubbing', () => {
  const AREA = `<NumberFieldScrubArea id="area" style="display: block" @click="log.push('click')">Size
    <NumberFieldScrubAreaCursor id="cursor">↔</NumberFieldScrubAreaCursor></NumberFieldScrubArea>`

  test('a drag steps, and commits once', async () => {
    await start('', 0, AREA)
    await user.swipe('#area', { x: 40 }, { by: 'touch' })
    await eventually(() => state.value).toBeGreaterThan(10)
    await expectLog(await run(() => state.value))
  })

  test('a mouse is locked once it moves, and its cursor shows until the release', async () => {
    await user.launch({ isFull: true })
    await user.startAfresh()
    await start('', 0, AREA)
    await click('#area')
    await expectLog('click')
    const { x, y, width, height } = await user.box('#area')
    await user.down()
    await user.moveTo({ x: x + width / 2 + 10, y: y + height / 2 })
    await eventually(() => state.value).toBe(5)
    await user.expectAttribute('#cursor', 'data-scrubbing').toBe('')
    expect((await user.box('#cursor')).top).toBeCloseTo(y, 0)
    await user.up()
    await user.expectGone('#cursor')
    await eventually(() => document.pointerLockElement).toBeNull()
  })
})

test(
  'focus stays in the input when a stepper reaches the limit, and is pressed again',
  { tags: ['engine'] },
  async () => {
    await user.mount(numberField(`:default-value="9" :max="10" @focusout="log.push('left')"`))
    for (let count = 0; count < 2; count++) {
      await user.click('#more')
      await user.expectToSettle(() =>
        user.eventually(() => [focused().value, find('#more').disabled]).toEqual(['10', true]),
      )
    }
    await user.expectLog()
  },
)
