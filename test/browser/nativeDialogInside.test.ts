// @module-tag shared
// @module-tag engine
import { test } from 'vitest'
import { dialog, items, menu, popover, REPORT } from './harness/markup.js'
import { click, expectFocus, expectLog, expectMoves, expectShown, focusOn, mount } from './harness/user.js'

const NATIVE = `
  <button id="ask" @click="$refs.native.showModal()">Ask</button>
  <dialog ref="native"><button>One</button><button>Two</button><button @click="$refs.native.close()">Done</button></dialog>`

const SELECT = `
  <SelectRoot ${REPORT}>
    <SelectTrigger id="trigger">Pick</SelectTrigger>
    <SelectPositioner><SelectPopup><SelectList><SelectItem value="a">A</SelectItem></SelectList>${NATIVE}</SelectPopup></SelectPositioner>
  </SelectRoot>`

test.each([
  ['a menu', menu(items('Cut') + NATIVE, { root: REPORT }), '#trigger'],
  ['a select', SELECT, '#trigger'],
  ['a popover', popover('it', NATIVE, { root: REPORT }), 'Open it'],
  [
    'a dialog with a positive tabindex',
    dialog('it', `<input tabindex="1" />${NATIVE}`, { root: REPORT }),
    'Open it',
  ],
])('a native modal dialog inside %s keeps its keys', async (_, template, trigger) => {
  await mount(template)
  await click(trigger)
  await focusOn('#ask')
  await click('#ask')
  await expectFocus('One')
  await expectMoves(
    ['Tab', 'Two'],
    ['ArrowDown', 'Two'],
    ['Shift+Tab', 'One'],
    ['Tab', 'Two'],
    ['Tab', 'Done'],
  )
  await expectMoves(['Enter', '#ask'])
  await click('#ask')
  await expectFocus('One')
  await expectMoves(['Escape', '#ask'])
  await expectShown('#ask')
  await expectLog('open:trigger-press')
})
