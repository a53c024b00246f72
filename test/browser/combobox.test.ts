import { describe, expect, test } from 'vitest'
import { combobox, matches, searchPopup } from '../helpers/controls.js'
import * as picker from './harness/pickers.js'
import * as user from './harness/user.js'

const { expectActive, expectClosed, expectItems, expectOnControl, expectOpen, expectText, expectValue } =
  picker
const { focusControl, open } = picker
const { click, compose, eventually, expectFocus, expectLog, insert, mount, press, run, type } = user
const ENGINE = { tags: ['engine'] }
const ALL = ['Apple', 'Banana', 'Blueberry', 'Cherry']

async function start(value, root = '', options = {}, items = ALL) {
  await mount(
    `<form id="form" @submit.prevent="log.push('submit')">
      ${combobox(`name="it" v-model="value" :items ${root}`, options)}<button id="after">After</button>
    </form>`,
    `() => ({ value: ref(${JSON.stringify(value)}), items: ref(${JSON.stringify(items)}) })`,
  )
  await focusControl()
}

const selectAll = () => run(() => focused().select())

describe('typing', () => {
  test('narrows the list, and Enter picks what the arrows have reached', ENGINE, async () => {
    await start(null)
    await type('b')
    await expectItems('Banana', 'Blueberry')
    await expectActive()
    await press('ArrowDown', 'ArrowDown')
    await expectActive('Blueberry')
    await press('Enter')
    await expectValue('Blueberry')
    await expectText('Blueberry')
    await expectClosed()
    expect(await run(() => focused().selectionStart)).toBe(9)
    await expectLog()
  })

  test('the label of its value is no query, and opening shows that item', async () => {
    await start('Cherry')
    await open()
    await expectItems(...ALL)
    await expectActive('Cherry')
  })

  test.for([['Tab'], ['Escape'], ['click']])(
    '%s gives the label back, and picks nothing',
    ENGINE,
    async ([way]) => {
      await start('Cherry', 'auto-highlight')
      await selectAll()
      await type('ap')
      await expectActive('Apple')
      await (way === 'click' ? click({ x: 700, y: 500 }) : press(way))
      await expectClosed()
      await expectText('Cherry')
      await expectValue('Cherry')
    },
  )

  test('emptying the input takes the choice back, as Escape does while it is closed', async () => {
    await start('Cherry')
    await selectAll()
    await press('Backspace')
    await expectValue(null)
    await press('Escape')
    await user.set({ value: 'Apple' })
    await expectText('Apple')
    await press('Escape')
    await expectValue(null)
    await expectText('')
  })

  test('an Escape whose clearing is cancelled closes the dialog around it', async () => {
    await mount(
      `<DialogRoot v-model:open="isOpen"><DialogPopup aria-label="Fruit">
        ${combobox(`v-model="value" :items @value-change="(_, { cancel }) => keeps && cancel()"`)}
      </DialogPopup></DialogRoot>`,
      () => ({ isOpen: ref(true), keeps: ref(false), value: ref('Apple'), items: ['Apple'] }),
    )
    await expectOnControl()
    await press('Escape')
    await expectValue(null)
    expect(await run(() => state.isOpen)).toBe(true)

    await user.set({ value: 'Apple', keeps: true })
    await press('Escape')
    await eventually(() => state.isOpen).toBe(false)
    await expectValue('Apple')
  })

  test('the arrows go round through the input, unless `loopFocus` is off', async () => {
    await start(null, ':loop-focus="items.length > 3"')
    await press('ArrowUp')
    await expectActive('Cherry')
    await press('ArrowDown')
    await expectActive()
    await press('ArrowDown')
    await expectActive('Apple')
    await user.set({ items: ['Apple', 'Banana'] })
    await press('ArrowUp')
    await user.expectToSettle(() => expectActive('Apple'))
  })

  test('Home, End and Shift+Home are the text’s', ENGINE, async () => {
    await start(null)
    await type('err')
    await press('ArrowDown', 'Home')
    const selection = () => run(() => [focused().selectionStart, focused().selectionEnd])
    expect(await selection()).toEqual([0, 0])
    await press('End', 'Shift+Home')
    expect(await selection()).toEqual([0, 3])
    await expectActive('Blueberry')
  })

  test('a new query starts the list from its top', async () => {
    await start(
      null,
      '',
      {},
      Array.from({ length: 200 }, (_, n) => `Item ${n}`),
    )
    await press('ArrowUp')
    await user.expectShown('Item 199')
    await type('1')
    await user.expectShown('Item 1')
  })

  test('Enter with no highlight submits, with the value that it has', async () => {
    await start('Cherry')
    await type('x')
    await press('Enter')
    await expectLog('submit')
    await expectText('Cherry')
  })

  test('nothing that Tab can reach is hidden while it is open', async () => {
    await start(null)
    await open()
    expect(await run(() => all('[inert], [aria-hidden]:not(input)').length)).toBe(0)
    await press('Tab')
    await expectFocus('#after')
    await expectClosed()
  })
})

describe('data that comes late', () => {
  const byId = ':is-item-equal-to-value="(a, b) => a.id === b.id"'
  const objects = (...labels) => labels.map((label) => ({ id: label, label }))

  test('an equal value leaves the typed text, and a new one shows its label afterwards', async () => {
    await start(objects('Apple')[0], byId, {}, objects(...ALL))
    await selectAll()
    await type('ba')
    await user.set({ value: objects('Apple')[0] })
    await expectText('ba')
    await press('Escape')
    await user.set({ value: objects('Cherry')[0] })
    await expectText('Cherry')
  })

  test.each([[[]], [['Stale']]])(
    '`autoHighlight` takes the first of results that follow %j',
    async (items) => {
      await start(null, 'auto-highlight :filter="null"', {}, items)
      await type('b')
      await user.pause(50)
      await user.set({ items: ['Banana', ...items] })
      await expectActive('Banana')
    },
  )

  test.each([
    ['values', '', (...labels) => labels],
    ['equal objects', byId, objects],
  ])('a result above the highlight does not take it, among %s', async (_, root, make) => {
    await start(null, `auto-highlight :filter="null" ${root}`, {}, make('Banana', 'Blueberry'))
    await type('b')
    await press('ArrowDown')
    await expectActive('Blueberry')
    await user.set({ items: make('Beet', 'Banana', 'Blueberry') })
    await expectActive('Blueberry')
    await press('Enter')
    await expectValue(make('Blueberry')[0])
  })

  test('the status and the empty message are there before their text', async () => {
    const content = `<ComboboxEmpty id="empty">Nothing</ComboboxEmpty>${matches()}`
    await start(null, '', { content })
    await open()
    const empty = () =>
      all('#empty').map((each) => [each.role, each.textContent, 'empty' in find('#popup').dataset])
    await eventually(empty).toEqual([['status', '', false]])
    await type('zz')
    await eventually(empty).toEqual([['status', 'Nothing', true]])
  })
})

describe('an input method', () => {
  const WORDS = ['日本', '日本語', '英語']
  const composingKey = (key) =>
    user
      .chromium()
      .cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 })

  test('has the text, the arrows, Enter and Escape until it commits', async () => {
    await start(
      null,
      'auto-highlight :input-value="log.at(-1) ?? \'\'" @update:input-value="log.push($event), $forceUpdate()"',
      {},
      WORDS,
    )
    await open()
    await compose('n', 'に', 'にほn', 'にほん')
    for (const key of ['ArrowDown', 'Enter', 'Escape']) await composingKey(key)
    await compose('日本')
    await expectText('日本')
    await expectItems(...WORDS)
    await expectActive()
    await expectLog()
    await insert('日本')
    await expectItems('日本', '日本語')
    await expectActive('日本')
    await expectLog('日本')
    await expectValue(null)
  })

  test('is not written over by a new value', async () => {
    await start(null, '', {}, WORDS)
    await compose('えい')
    await user.set({ value: '日本' })
    await expectText('えい')
  })

  test('gives way to a click on an item', async () => {
    await start(null, '@blur="log.push(1)"', {}, WORDS)
    await open()
    await compose('に')
    await click('英語')
    await expectText('英語')
    await expectValue('英語')
    await expectClosed()
    await expectOnControl()
    await expectLog()
  })

  test('opens a closed list with its first syllable, and narrows it as each is confirmed', async () => {
    await start(null, '', {}, ['서울', '부산'])
    await compose('ㅅ', '서')
    await expectOpen()
    await expectItems('서울', '부산')
    await insert('서')
    await compose('우', '울')
    await expectItems('서울')
    await expectText('서울')
  })

  test.each([
    ['Tab', () => press('Tab')],
    ['a click', () => click({ x: 700, y: 400 })],
    ['a script', () => user.focusOn('#after')],
  ])('that is left by %s leaves the list closed, and the label in the input', async (_, leave) => {
    await start('英語', '', {}, WORDS)
    for (const isOpen of [false, true]) {
      await (isOpen ? open() : focusControl())
      await compose('に')
      await leave()
      await expectClosed()
      await expectText('英語')
      await expectValue('英語')
    }
  })

  test('that ends only after the blur does not open the list again', async () => {
    await start('英語', '', {}, WORDS)
    await run(() => focused().dispatchEvent(new CompositionEvent('compositionstart')))
    await user.focusOn('#after')
    await run(() => {
      const input = Object.assign(all('.it')[0], { value: 'に' })
      input.dispatchEvent(new CompositionEvent('compositionend', { data: 'に' }))
    })
    await expectClosed()
    await expectText('英語')
  })

  test('that composes Latin words, as on Android, filters by each letter', async () => {
    await start(null)
    await run(() => Object.defineProperty(navigator, 'userAgent', { value: 'Linux; Android 14' }))
    await compose('b')
    await expectItems('Banana', 'Blueberry')
    await compose('bl')
    await expectItems('Blueberry')
    await click('Blueberry')
    await expectText('Blueberry')
  })
})

describe('buttons', () => {
  const beside = '<ComboboxClear id="clear">x</ComboboxClear><ComboboxTrigger id="toggle">v</ComboboxTrigger>'

  test(
    'the trigger toggles it, and the clear button empties it, with focus in the input',
    ENGINE,
    async () => {
      await start('Apple', '', { beside })
      await user.focusOn('#after')
      await click('#toggle')
      await expectActive('Apple')
      await click('#toggle')
      await expectClosed()
      await click('#clear')
      await expectValue(null)
      await expectText('')
      await expectOnControl()
      await user.expectGone('#clear')
    },
  )

  test('a tap picks, and presses nothing below', async () => {
    await start(null, '', {
      beside: '<p><button type="button" style="width: 200px; height: 200px" @click="log.push(1)" /></p>',
    })
    await user.tap(await picker.control())
    await user.tap('Cherry')
    await expectValue('Cherry')
    await expectLog()
  })
})

describe('with its input in the popup', () => {
  const begin = (root = '') =>
    mount(
      `<form id="form" @submit.prevent><ComboboxRoot v-model="value" :items="${JSON.stringify(ALL).replaceAll('"', "'")}" ${root}>
        <ComboboxTrigger class="it"><ComboboxValue placeholder="Choose" /></ComboboxTrigger>
        ${searchPopup(`<ComboboxInput id="input" />${matches()}`)}
      </ComboboxRoot><button id="after">After</button></form>`,
      () => ({ value: ref(null) }),
    )

  test('focus goes in and comes back, and the query does not last', ENGINE, async () => {
    await begin()
    await open()
    await expectFocus('#input')
    await type('che')
    await press('ArrowDown', 'Enter')
    await expectClosed()
    await expectOnControl()
    await eventually(() => [focused().textContent, focused().role]).toEqual(['Cherry', 'combobox'])
    await press('Enter')
    await expectItems(...ALL)
    await expectActive('Cherry')
    await type('a')
    await expectActive()
    await press('Backspace')
    await expectActive('Cherry')
    await expectValue('Cherry')
    await press('Tab')
    await expectFocus('#after')
  })

  test('its trigger takes focus when a value is missing', async () => {
    await begin('required')
    await click('#after')
    await expectOnControl()
  })
})

describe('chips', () => {
  async function begin(root = '', around = '') {
    await mount(
      `<div ${around}><ComboboxRoot multiple v-model="value" :items ${root}>
        <ComboboxChips>
          <ComboboxChip v-for="each in value" :key="each" :id="each" style="display: inline">
            {{ each }}<ComboboxChipRemove :id="'remove' + each">x</ComboboxChipRemove>
          </ComboboxChip>
          <ComboboxInput class="it" />
        </ComboboxChips>${searchPopup(matches())}
      </ComboboxRoot></div>`,
      `() => ({ value: ref(['Apple', 'Banana', 'Cherry']), items: ${JSON.stringify(ALL)} })`,
    )
    await focusControl()
  }

  test('a pick clears the query and closes it; with no query it stays open', async () => {
    await begin()
    await type('blu')
    await press('ArrowDown', 'Enter')
    await expectText('')
    await expectClosed()
    await press('ArrowDown', 'Enter')
    await expectOpen()
    await expectValue(['Banana', 'Cherry', 'Blueberry'])
  })

  test('the query stays when the closing is cancelled', async () => {
    await begin(`@open-change="(_, details) => details.reason === 'item-press' && details.cancel()"`)
    await type('blu')
    await click('Blueberry')
    await expectText('blu')
    await expectOpen()
  })

  test.for([
    ['ltr', 'ArrowLeft', 'ArrowRight'],
    ['rtl', 'ArrowRight', 'ArrowLeft'],
  ])('keys reach and remove them, %s', ENGINE, async ([dir, back, on]) => {
    await begin('', `dir="${dir}"`)
    await press(back, back)
    await expectFocus('#Banana')
    await press('Delete')
    await expectFocus('#Cherry')
    await press('Backspace')
    await expectFocus('#Apple')
    await press(on)
    await expectOnControl()
    await press('Backspace')
    await expectValue([])
  })

  test('a button removes one, and leaves focus in the input', async () => {
    await begin()
    await click('#removeBanana')
    await expectValue(['Apple', 'Cherry'])
    await expectOnControl()
    await expectClosed()
  })

  test.each(['disabled', 'read-only'])('none goes when it is %s', async (root) => {
    await begin(root)
    await press('Backspace')
    await click('#removeBanana')
    await click('#Apple')
    await press('Delete')
    await expectValue(['Apple', 'Banana', 'Cherry'])
    expect(await run(() => nameOf(focused()))).not.toBe('#Apple')
  })
})

test('in a grid, all four arrows move', async () => {
  const content = `<ComboboxList><ComboboxRow v-for="row in [[1, 2, 3], [4, 5]]" style="display: flex">
    <ComboboxItem v-for="value in row" :value>{{ value }}</ComboboxItem></ComboboxRow></ComboboxList>`
  await start(null, 'grid', { content })
  await press('ArrowDown', 'ArrowRight', 'ArrowRight')
  await expectActive('3')
  await press('ArrowDown')
  await expectActive('5')
  await press('ArrowUp', 'ArrowLeft')
  await expectActive('1')
  expect(
    await run(() => [focused().ariaHasPopup, find('1').role, find('1').closest('[role=grid]').id]),
  ).toEqual(['grid', 'gridcell', await run(() => focused().getAttribute('aria-controls'))])
})

test('100,000 items in a virtualiser have working keys and true positions', ENGINE, async () => {
  await mount(
    `<input class="it" v-bind="getInputProps()" />
    <div v-if="mounted" v-bind="getPositionerProps()"><div v-bind="getPopupProps()">
      <div class="list" style="max-height: min(150px, var(--available-height))" v-bind="getListProps()">
        <div :style="{ height: rows.getTotalSize() + 'px', position: 'relative' }">
          <div v-for="{ index, start } in rows.getVirtualItems()" :key="items[index]"
            :style="{ position: 'absolute', top: start + 'px' }" v-bind="getItemProps({ value: items[index], index })">{{ items[index] }}</div>
        </div>
      </div>
    </div></div>`,
    () => {
      const scroller = ref()
      const combobox = Plinth.useCombobox({
        items: Array.from({ length: 100_000 }, (_, n) => `Item ${n}`),
        virtualized: true,
        listRef: scroller,
        onItemHighlighted: (_, { index, reason }) =>
          index >= 0 && reason !== 'pointer' && rows.value.scrollToIndex(index),
      })
      const rows = useVirtualizer(
        Vue.computed(() => ({
          count: combobox.items.value.length,
          getScrollElement: () => scroller.value,
          estimateSize: () => 30,
        })),
      )
      Vue.watchEffect(() => rows.value.getVirtualItems().length > 50 && log.push('too many'))
      return { ...combobox, rows }
    },
  )
  const expectAt = async (text, ...place) => {
    await expectActive(text)
    await user.expectShown(text)
    expect(await run((text) => [+find(text).ariaPosInSet, +find(text).ariaSetSize], text)).toEqual(place)
  }
  await focusControl()
  await press('ArrowUp')
  await expectAt('Item 99999', 100_000, 100_000)
  await press('PageUp', 'ArrowUp')
  await expectAt('Item 99988', 99_989, 100_000)
  await type('m 777')
  await press('ArrowDown', 'PageDown', 'PageDown')
  await expectAt('Item 77709', 21, 111)
  await press('Enter')
  await expectText('Item 77709')
  await press('ArrowDown')
  await expectAt('Item 77709', 77_710, 100_000)
  await user.moveTo('Item 77708', 2)
  await expectActive('Item 77708')
  await run(() => (document.querySelector('.list').scrollTop = 0))
  await user.expectGone('Item 77708')
  await press('Enter')
  await user.expectStill(() =>
    user.eventually(() => document.querySelector('.it').value).not.toBe('Item 77708'),
  )
  await expectLog()
})
