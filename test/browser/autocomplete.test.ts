import { describe, expect, test } from 'vitest'
import { autocomplete, matches } from '../helpers/controls.js'
import * as picker from './harness/pickers.js'
import * as user from './harness/user.js'

const { expectActive, expectClosed, expectItems, expectText, expectValue, focusControl } = picker
const { click, expectLog, mount, press, run, type } = user
const ENGINE = { tags: ['engine'] }
const ALL = ['Apple', 'Banana', 'Blueberry', 'Cherry']

async function start(root = '') {
  await mount(
    `<form @submit.prevent="note">${autocomplete(`name="it" v-model="value" ${root}`)}</form>`,
    () => ({ value: ref(''), note: ({ target }) => log.push(new FormData(target).getAll('it')) }),
  )
  await focusControl()
}

test.each([
  ['list', ['Banana', 'Blueberry'], 'b'],
  ['both', ['Banana', 'Blueberry'], 'Banana'],
  ['inline', ALL, 'Apple'],
  ['none', ALL, 'b'],
])('in the mode "%s" it lists %j, and the first shows as "%s"', async (mode, items, text) => {
  await start(`mode="${mode}"`)
  await type('b')
  await press('ArrowDown')
  await expectItems(...items)
  await expectText(text)
  await expectValue('b')
  expect(await run(() => focused().ariaAutoComplete)).toBe(mode)
  await press('Escape')
  await expectText('b')
})

test('typing goes on from a suggestion that the input shows', async () => {
  await start('mode="both"')
  await type('b')
  await press('ArrowDown', 'Backspace')
  await expectValue('Banan')
  await expectText('Banan')
  await expectActive()
})

test('Enter picks a highlighted item and no more, and otherwise submits what was typed', ENGINE, async () => {
  await start()
  await type('ch')
  await press('ArrowDown', 'Enter')
  await expectValue('Cherry')
  await expectClosed()
  await expectLog()
  await press('Backspace', 'Enter')
  await expectLog(['Cherr'])
  await expectClosed()
})

test('`submitOnItemClick` sends the item', async () => {
  await start('submit-on-item-click')
  await type('b')
  await click('Blueberry')
  await expectLog(['Blueberry'])
})

test('a click does not open it, and emptying it closes it', async () => {
  await start()
  await click(await picker.control())
  await expectClosed()
  await type('b')
  await user.expectShown('Banana')
  await press('Backspace')
  await expectClosed()
})

test.each([
  ['', undefined],
  ['keep-highlight', 'Banana'],
])('when the pointer leaves (%s), the highlight is on %s', async (root, text) => {
  await start(root)
  await type('b')
  await user.moveTo('Banana', 2)
  await expectActive('Banana')
  await user.moveTo({ x: 700, y: 140 }, 2)
  await user.expectToSettle(() => expectActive(text))
})

describe('as a palette in a dialog', () => {
  const begin = async (root) => {
    await mount(
      `<DialogRoot><DialogTrigger id="trigger">Open</DialogTrigger><DialogPopup id="popup" class="dialog" aria-label="Palette">
        <AutocompleteRoot inline :items="['Cut', 'Copy', 'Paste']" ${root}>
          <AutocompleteInput class="it" />${matches('Autocomplete', '@click="log.push(value)"')}
        </AutocompleteRoot><button id="other">Other</button>
      </DialogPopup></DialogRoot>`,
    )
    await click('#trigger')
    await picker.expectOnControl()
  }

  test.for(['', 'open'])(
    'Enter runs the first match, again after that, and Escape closes it (%s)',
    ENGINE,
    async (root) => {
      await begin(`auto-highlight="always" ${root}`)
      await expectActive('Cut')
      await type('p')
      await expectActive('Copy')
      await press('Enter')
      await type('a')
      await expectItems('Paste')
      await press('Enter')
      await expectLog('Copy', 'Paste')
      await press('Escape')
      await expectClosed()
      await user.expectFocus('#trigger')
    },
  )

  test('the highlight goes with focus', async () => {
    await begin('')
    await press('ArrowDown')
    await expectActive('Cut')
    await press('Tab')
    await user.expectFocus('#other')
    await expectActive()
  })
})
