// @module-tag checkbox
// @module-tag checkbox-group
// @module-tag switch
// @module-tag radio
// @module-tag radio-group
// @module-tag toggle
// @module-tag toggle-group
import { describe, expect, test } from 'vitest'
import { checkbox, radios } from '../helpers/controls.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectLog, focusOn, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const expectChecked = (...states) =>
  user.expectToSettle(() =>
    eventually(() => all('[aria-checked]').map((each) => each.ariaChecked)).toEqual(states),
  )
const clickBox = async () =>
  click(await run(() => (({ x, y }) => ({ x: x + 5, y: y + 5 }))(all('.it')[0].getBoundingClientRect())))
const between = (content) => `<button id="before" />${content}<button id="after" />`

describe.each([
  [
    'a label around it',
    (root) => `<label>${checkbox(root)}<span>Agree</span> <a href="#terms">terms</a></label>`,
  ],
  [
    'a label that names it',
    (root) =>
      `${checkbox(`id="box" ${root}`)}<label for="box"><span>Agree</span> <a href="#terms">terms</a></label>`,
  ],
  [
    "a field's label",
    (root) =>
      `<FieldRoot><FieldLabel>${checkbox(root)}<span>Agree</span> <a href="#terms">terms</a></FieldLabel></FieldRoot>`,
  ],
])('a checkbox with %s, in a row that takes clicks', (_, markup) => {
  const row = (root = '') =>
    `<div @click="log.push('row')">${markup(`@checked-change="log.push($event)" ${root}`)}</div>`

  test('changes once for a click on it or its label, and not for one on a link', ENGINE, async () => {
    await mount(row())
    await clickBox()
    await expectLog(true, 'row')
    await click('terms')
    await click('Agree')
    await expectLog(true, 'row', 'row', 'row', false)
    await eventually(() => focused().role).toBe('checkbox')
    await eventually(() => find(`#${focused().getAttribute('aria-labelledby')}`).textContent).toBe(
      'Agree terms',
    )
  })

  test.each(['read-only', 'disabled'])('stays as it is when %s', async (root) => {
    await mount(row(root))
    await click('Agree')
    await clickBox()
    await expectChecked('false')
    expect(await run(() => all('input')[0].checked)).toBe(false)
  })

  test('changes once as a button', async () => {
    await mount(row('as="button"'))
    await clickBox()
    await expectChecked('true')
    await click('Agree')
    await expectChecked('false')
    await press(' ')
    await expectChecked('true')
  })
})

describe('radios', () => {
  const label = () => focused().ariaLabel ?? nameOf(focused())
  const expectOn = (name) => eventually(label).toBe(name)

  test('are one tab stop, at the checked one, and all four arrows check and wrap', ENGINE, async () => {
    await mount(between(radios('default-value="b"')))
    await focusOn('#before')
    await press('Tab')
    await expectOn('b')
    await press('ArrowRight', 'ArrowDown')
    await expectChecked('true', 'false', 'false')
    await press('ArrowLeft', 'ArrowUp', 'Home')
    await expectChecked('false', 'true', 'false')
    await press('Tab')
    await expectFocus('#after')
  })

  test('go the other way from right to left, and skip one that is disabled or hidden', async () => {
    await mount(`<RadioGroup dir="rtl"><RadioRoot v-for="value in 4" v-show="value !== 3" class="box" :value
      :disabled="value === 2" :aria-label="value" /></RadioGroup>`)
    await press('Tab', 'ArrowLeft')
    await expectChecked('false', 'false', 'false', 'true')
  })

  test('that are read-only move focus alone, and are left by one Tab', async () => {
    await mount(between(radios('read-only default-value="c"')))
    await focusOn('#before')
    await press('Tab', 'ArrowDown', ' ')
    await expectOn('a')
    await expectChecked('false', 'false', 'true')
    await press('Tab')
    await expectFocus('#after')
  })

  test('have no tab stop while disabled, and one after, though the value is in none', async () => {
    await mount(between(radios(':disabled value="z"')), () => ({ disabled: ref(true) }))
    await focusOn('#before')
    await press('Tab')
    await expectFocus('#after')
    await user.set({ disabled: false })
    await press('Shift+Tab')
    await expectOn('a')
  })

  test('take their arrow keys inside a dialog', async () => {
    await mount(
      `<DialogRoot default-open><DialogPopup class="dialog" aria-label="Pick">${radios()}</DialogPopup></DialogRoot>`,
    )
    await expectOn('a')
    await press('ArrowDown')
    await expectChecked('false', 'true', 'false')
  })
})

describe('toggles', () => {
  const toggles = (root = '') =>
    between(`<ToggleGroup @value-change="log.push($event)" ${root}>
      <Toggle v-for="value in ['a', 'b', 'c', 'd']" :value :disabled="value === off">{{ value }}</Toggle></ToggleGroup>`)
  const start = async (root) => {
    await mount(toggles(root), () => ({ off: ref('b') }))
    await focusOn('#before')
    await press('Tab')
  }

  test('are one tab stop, which stays where focus was, and arrows press none', ENGINE, async () => {
    await start()
    await press('ArrowRight')
    await expectFocus('c')
    await press('Tab')
    await expectFocus('#after')
    await press('Shift+Tab', ' ', 'End', 'ArrowRight', 'Enter', 'Enter')
    await expectLog(['c'], ['a'], [])
  })

  test.each([
    ['dir="rtl"', 'ArrowLeft', 'c'],
    ['orientation="vertical"', 'ArrowDown', 'c'],
    ['orientation="vertical"', 'ArrowRight', 'a'],
    [':loop-focus="false"', 'ArrowLeft', 'a'],
  ])('with %s, %s leads to %s', async (root, key, name) => {
    await start(root)
    await press(key)
    await user.expectToSettle(() => expectFocus(name))
  })

  test('keep a tab stop when the toggle that had it is disabled', async () => {
    await start()
    await focusOn('#before')
    await user.set({ off: 'a' })
    await press('Tab')
    await expectFocus('b')
  })
})
