// @module-tag shared
import { describe, test } from 'vitest'
import { combobox, select } from '../helpers/controls.js'
import { items, menu } from './harness/markup.js'
import { open } from './harness/pickers.js'
import {
  css,
  eventually,
  expectHighlight,
  expectShown,
  expectStill,
  mount,
  moveTo,
  press,
  run,
} from './harness/user.js'

// Every list in a popup follows the mouse in the same way.

const ROWS = Array.from({ length: 30 }, (_, index) => `Row ${index + 1}`)
const values = JSON.stringify(ROWS).replaceAll('"', "'")
const options = `<SelectItem v-for="value in ${values}" :value>{{ value }}</SelectItem>`

describe.each([
  ['menu', menu(items(...ROWS), { trigger: 'class="it"', popup: 'class="list"' })],
  ['select', select('', { items: options, place: ':align-item-with-trigger="false"' })],
  ['combobox', combobox(`:items="${values}"`)],
])('in a %s', (_, template) => {
  async function hoverSecondRow() {
    await css('.list { max-height: 120px; overflow: auto }')
    await mount(template)
    await open()
    await expectShown('Row 2')
    await moveTo('Row 2', 4)
    await expectHighlight('Row 2')
  }

  test('the highlight goes when the mouse leaves', async () => {
    await hoverSecondRow()
    await moveTo({ x: 600, y: 400 }, 4)
    await expectHighlight()
  })

  test('keys go on from the hovered item, and a resting mouse does not take the highlight back', async () => {
    await hoverSecondRow()
    await press(...Array(10).fill('ArrowDown'))
    await expectShown('Row 12')
    await expectStill(() => expectHighlight('Row 12'), 200)
  })

  test('neither hovering a half-hidden item nor pressing Shift scrolls the list', async () => {
    await hoverSecondRow()
    const top = await run(() => {
      const list = all('.list')[0]
      const hidden = find('Row 2').getBoundingClientRect()
      list.scrollTop += Math.round(hidden.top + hidden.height / 3 - list.getBoundingClientRect().top)
      return list.scrollTop
    })
    await moveTo('Row 4', 2)
    await moveTo('Row 2', 2)
    await expectHighlight('Row 2')
    await press('Shift')
    await expectStill(() => eventually(() => all('.list')[0].scrollTop).toBe(top), 100)
  })
})
