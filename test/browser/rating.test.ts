import { expect, test } from 'vitest'
import { rating } from '../helpers/others.js'
import * as user from './harness/user.js'

const { click, eventually, expectAttribute, expectLog, expectStill, focusOn, mount, moveTo, press, run } =
  user
const ENGINE = { tags: ['engine'] }

async function show(root = '', value = null, around = (markup) => markup) {
  await user.css('.it { display: flex; gap: 10px; width: 400px } .star { width: 40px; height: 40px }')
  const markup = rating(
    `id="rating" aria-label="Taste" v-model="value" @value-change="log.push($event)" ${root}`,
  )
  await mount(around(markup), ({ value }) => ({ value: ref(value), isDone: ref(false) }), { value })
}

const fills = () => all('.star').map((star) => +star.style.getPropertyValue('--rating-fill'))
const expectFills = (...expected) => eventually(fills).toEqual(expected)

/** A point that is `x` pixels from an item's left edge. */
async function at(item, x) {
  const { left, top } = await user.box(`#star${item}`)
  return { x: left + x, y: top + 20 }
}

test.for([
  ['ltr', [2.5, 3]],
  ['rtl', [3, 2.5]],
])('in %s, the near half of an item counts first', ENGINE, async ([dir, values]) => {
  await show(`dir="${dir}" :step="0.5"`)
  await click(await at(3, 10))
  await click(await at(3, 30))
  await expectLog(...values)
  await user.expectFocus('#rating')
})

test(
  'hover previews a value, also between two items, and leaving shows the value again',
  ENGINE,
  async () => {
    await show(':step="0.5"', 1)
    await moveTo(await at(4, 10))
    await expectFills(1, 1, 1, 0.5, 0)
    await expectAttribute('#rating', 'aria-valuenow').toBe('1')
    await moveTo(await at(2, 43))
    await expectFills(1, 1, 0, 0, 0)
    await moveTo(await at(5, 100))
    await expectFills(1, 0, 0, 0, 0)
    await moveTo('#star5')
    await moveTo({ x: 600, y: 400 })
    await expectFills(1, 0, 0, 0, 0)
    await expectLog()
  },
)

test('a tap rates, and leaves no preview', async () => {
  await show(':step="0.5"')
  await user.tap(await at(4, 30))
  await expectLog(4)
  await user.set({ value: 1 })
  await expectFills(1, 0, 0, 0, 0)
})

test.for([
  ['clearable', [null], 0],
  ['', [], 1],
])('with "%s", a second click gives %j, which shows under the resting mouse', async ([root, log, fill]) => {
  await show(root, 1)
  await click('#star1')
  await moveTo(await at(1, 25))
  await expectLog(...log)
  await expectFills(fill, 0, 0, 0, 0)
})

test('keys show their value while the mouse rests on another', async () => {
  await show()
  await moveTo('#star5')
  await focusOn('#rating')
  await press('ArrowRight')
  await expectFills(1, 0, 0, 0, 0)
})

test.for([
  [':step="0.5"', 'ArrowLeft ArrowRight ArrowDown End ArrowUp 2 9 Delete Home', [0.5, 5, 2, 0.5]],
  ['clearable', 'ArrowUp ArrowDown 3 Backspace 4 Home', [1, null, 3, null, 4, null]],
  ['dir="rtl"', 'ArrowLeft ArrowLeft ArrowRight', [1, 2, 1]],
])('with %s, the keys %s', ENGINE, async ([root, keys, values]) => {
  await show(root)
  await press('Tab', ...keys.split(' '))
  await expectLog(...values)
})

test('an average fills part of an item, and a key goes to the next whole step', async () => {
  await show('', 3.3)
  await expectFills(1, 1, 1, 0.3, 0)
  await press('Tab', 'ArrowDown')
  await expectLog(3)
})

test('read-only, it is one image that names its value, and ignores the mouse', async () => {
  await show('read-only', 4.5)
  await click('#star1')
  await press('ArrowDown')
  await expectStill(() => expectFills(1, 1, 1, 1, 0.5))
  expect(
    await run(() => [find('#rating').role, find('#rating').ariaLabel, find('#rating').tabIndex]),
  ).toEqual(['img', 'Taste, 4.5 out of 5', -1])
})

test('it keeps focus when it becomes read-only', async () => {
  await show(':read-only="!!value"')
  await press('Tab', '3')
  await expectAttribute('#rating', 'role').toBe('img')
  await expectStill(() => user.expectFocus('#rating'))
})

test('inside a label, a click counts once', async () => {
  await show('clearable', null, (markup) => `<label>Taste ${markup}</label>`)
  await click('#star2')
  await expectLog(2)
})
