import { describe, expect, test } from 'vitest'
import { autocomplete, matches, searchPopup } from '../helpers/controls.js'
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

describe('a suggestion that the input shows', () => {
  async function suggest(root = '') {
    await mount(
      `<form id="form" @submit.prevent="note"><button id="send">Send</button>
        ${autocomplete(`name="it" mode="both" v-model="value" @value-change="log.push($event)" ${root}`)}
        <input id="next" /></form>`,
      () => {
        const value = ref('')
        return { value, note: ({ target }) => log.push([new FormData(target).get('it'), value.value]) }
      },
    )
    await focusControl()
    await type('b')
    await press('ArrowDown')
    await expectText('Banana')
  }

  test.for([
    ['Tab', '', () => press('Tab')],
    ['Tab from an inline list', 'inline', () => press('Tab')],
    ['a press outside', '', () => click({ x: 700, y: 400 })],
    ['Alt+Up', '', () => press('Alt+ArrowUp')],
  ])('is kept on %s', async ([, root, leave]) => {
    await suggest(root)
    await leave()
    await expectValue('Banana')
    await expectText('Banana')
    await expectLog('b', 'Banana')
  })

  test.for([
    ['its button', () => click('#send')],
    ['a script', () => run(() => find('#form').requestSubmit())],
  ])('is sent when %s submits the form', async ([, submit]) => {
    await suggest()
    await submit()
    await expectLog('b', 'Banana', ['Banana', 'Banana'])
  })

  test("is in a Form's values, and is kept from an input in the popup", async () => {
    await mount(
      `<Form id="form" @form-submit="log.push($event.it)"><FieldRoot name="it">
        <AutocompleteRoot v-model="value" mode="both" :items="['Banana', 'Blueberry']">
          <AutocompleteTrigger id="trigger">Open</AutocompleteTrigger>
          ${searchPopup(`<AutocompleteInput class="it" />${matches('Autocomplete')}`, 'Autocomplete')}
        </AutocompleteRoot></FieldRoot><input id="next" /></Form>`,
      () => ({ value: ref('') }),
    )
    await click('#trigger')
    await picker.expectOnControl()
    await press('b', 'ArrowDown')
    await expectText('Banana')
    await run(() => find('#form').requestSubmit())
    await expectLog('Banana')
    await press('Control+a', 'b', 'l', 'ArrowDown', 'Tab')
    await user.expectFocus('#next')
    await expectValue('Blueberry')
  })

  test('gives way to the typed text if the owner cancels the change', async () => {
    await suggest(`:onValueChange="(text, details) => text.length > 1 && details.cancel()"`)
    await press('Tab')
    await expectText('b')
    await expectLog('b', 'Banana')
  })
})

test('leaving while an input method composes keeps the word, and the list closed', async () => {
  await start()
  await user.compose('ば')
  await click({ x: 700, y: 400 })
  await expectValue('ば')
  await expectClosed()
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

test('`submitOnItemClick` does not wait for an owner that answers at once and refuses the item', async () => {
  const root = `name="it" submit-on-item-click :value @value-change="(text, { reason }) => reason === 'item-press' || (value = text)"`
  await mount(`<form @submit.prevent="log.push(value)">${autocomplete(root)}</form>`, () => ({
    value: ref(''),
  }))
  await focusControl()
  await type('b')
  await user.expectShown('Blueberry')
  await user.clock.stop()
  await click('Blueberry')
  await expectLog('b')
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
