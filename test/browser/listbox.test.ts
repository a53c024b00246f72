import { describe, expect, test } from 'vitest'
import { listbox } from '../helpers/lists.js'
import { expectActive, expectValue } from './harness/pickers.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectLog, expectMoves, focusOn, holding, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const around = (markup) => `<button id="before">Before</button>${markup}<button id="after">After</button>`
const LETTERS = "['a', 'b', 'c', 'd', 'e']"
const several = (root = '') =>
  mount(around(listbox(`v-model="value" multiple ${root}`, LETTERS, `:disabled="value === 'c'"`)), () => ({
    value: ref([]),
  }))

const COMPOSED = `<ul v-bind="getRootProps()">
  <li v-for="fruit in ['Apple', 'Banana', 'Blueberry', 'Cherry']" v-bind="getItemProps({ value: fruit })">{{ fruit }}</li>
</ul>`

describe.each([
  ['parts', listbox('v-model="value"'), () => ({ value: ref('Banana') })],
  ['a composable', COMPOSED, () => Plinth.useListbox({ value: ref('Banana') })],
])('of %s', (_, markup, setup) => {
  test('is one tab stop, is entered at its value, and selects only when asked', ENGINE, async () => {
    await mount(around(markup), setup)
    await focusOn('#before')
    await expectMoves(
      ['Tab', 'Banana'],
      ['ArrowDown', 'Blueberry'],
      ['End', 'Cherry'],
      ['ArrowDown', 'Cherry'],
    )
    await expectValue('Banana')
    await expectMoves(['a', 'Apple'], ['Enter', 'Apple'], ['Tab', '#after'], ['Shift+Tab', 'Apple'])
    await expectValue('Apple')
    await expectMoves(['Shift+Tab', '#before'])
    await click('Cherry')
    await expectFocus('Cherry')
    await expectValue('Cherry')
  })
})

test('Shift, Ctrl and Ctrl+A select around a disabled item', ENGINE, async () => {
  await several()
  await click('b')
  await holding('Shift', () => click('e'))
  await expectValue(['b', 'd', 'e'])
  await press('Shift+ArrowUp')
  await expectValue(['b', 'd'])
  await holding('Control', () => click('b'))
  await expectValue(['d'])
  await press('Control+a')
  await expectValue(['d', 'a', 'b', 'e'])
  expect(await run(() => String(getSelection()))).toBe('')
})

test('with `replace`, a click or an arrow selects one item, and Ctrl keeps the rest', async () => {
  await several('selection-behavior="replace"')
  await click('a')
  await click('b')
  await expectValue(['b'])
  await press('Control+ArrowDown', 'Control+ArrowDown', 'Control+ ')
  await expectValue(['b', 'd'])
  await press('ArrowDown')
  await expectValue(['e'])
})

test('the keys go through groups, which their labels name', async () => {
  await mount(`<ListboxRoot loop-focus><ListboxGroup v-for="group in ['x', 'y']" :id="group">
    <ListboxGroupLabel>Group {{ group }}</ListboxGroupLabel>
    <ListboxItem v-for="n in 2" :value="group + n">{{ group + n }}</ListboxItem>
  </ListboxGroup></ListboxRoot>`)
  await expectMoves(
    ['Tab', 'x1'],
    ['ArrowDown', 'x2'],
    ['ArrowDown', 'y1'],
    ['End', 'y2'],
    ['ArrowDown', 'x1'],
  )
  expect(await run(() => find('#y').ariaLabelledByElements[0].textContent)).toBe('Group y')
})

test('a horizontal one follows the direction of its text', async () => {
  await mount(`<div dir="rtl">${listbox('orientation="horizontal"')}</div>`)
  await expectMoves(
    ['Tab', 'Apple'],
    ['ArrowLeft', 'Banana'],
    ['ArrowDown', 'Banana'],
    ['ArrowRight', 'Apple'],
  )
})

test(
  'focus stays on an item that moves, and goes to a neighbour of one that is removed',
  ENGINE,
  async () => {
    await mount(around(listbox('', 'values')), () => ({ values: ref(['a', 'b', 'c']) }))
    await click('a')
    for (const [values, focused] of [
      [['b', 'c', 'a'], 'a'],
      [['b', 'c'], 'c'],
      [['x', 'b'], 'b'],
      [[], 'listbox'],
    ]) {
      await user.set({ values })
      await expectFocus(focused)
    }
    await user.set({ values: ['z'] })
    await expectMoves(['ArrowDown', 'z'], ['Tab', '#after'], ['Shift+Tab', 'z'])
  },
)

test('keeps a tab stop when CSS hides the item that last had focus', async () => {
  await mount(around(listbox('', LETTERS, 'v-show="value !== hidden"')), () => ({ hidden: ref() }))
  await click('b')
  await click('#before')
  await user.set({ hidden: 'b' })
  await expectMoves(['Tab', 'a'], ['ArrowDown', 'c'])
})

test('shows its value at once, without taking focus or scrolling the page', async () => {
  await mount(
    `<div style="height: 3000px" />${listbox('id="list" :value="50" style="height: 100px; overflow: auto"', '99')}`,
  )
  await eventually(() => find('#list').scrollTop).toBe(1400)
  expect(await run(() => [scrollY, nameOf(focused())])).toEqual([0, 'body'])
})

test('a click far from the highlight does not scroll the list back', async () => {
  await mount(listbox('id="list" v-model="value" style="height: 90px; overflow: auto"', '99'), () => ({
    value: ref(1),
  }))
  await run(() => (find('#list').scrollTop = 1500))
  await click('52')
  await expectValue(52)
  expect(await run(() => find('#list').scrollTop)).toBe(1500)
})

test('hovering highlights if asked to, and takes focus from nowhere', async () => {
  await mount(around(listbox('highlight-item-on-hover')))
  await focusOn('#before')
  await user.moveTo('Banana', 2)
  await user.expectHighlight('Banana')
  await expectFocus('#before')
  await user.moveTo('#after', 2)
  await user.expectHighlight()
})

describe('with a search input', () => {
  const show = () =>
    mount(
      `<form @submit.prevent="log.push('submit')"><input id="search" ref="search" v-model="query" />
        ${listbox(':search-input="search"', 'fruits.filter((each) => each.includes(query))', '@click="log.push(value)"')}
        <button id="after">After</button></form>`,
      () => ({ search: ref(), query: ref(''), fruits: ref(['apple', 'banana', 'cherry', 'mango']) }),
    )

  test('focus stays in the input, and Enter presses the first match', ENGINE, async () => {
    await show()
    await focusOn('#search')
    await press('ArrowDown', 'ArrowDown')
    await expectActive('cherry')
    await user.type('an')
    await expectActive('banana')
    await press('Home', 'ArrowDown', 'Enter')
    await expectLog('mango')
    await click('banana')
    await expectLog('mango', 'banana')
    await expectFocus('#search')
    await expectMoves(['Tab', '#after'])
  })

  test('results that arrive late are highlighted, and with none Enter is for the form', async () => {
    await show()
    await focusOn('#search')
    await user.type('z')
    await expectActive()
    await press('Enter')
    await user.set({ fruits: ['yuzu'] })
    await expectActive('yuzu')
    await expectLog('submit')
  })

  test('Enter that confirms a composed word presses nothing', async () => {
    await show()
    await focusOn('#search')
    await user.compose('a')
    await press('Enter')
    await user.expectStill(() => eventually(() => log).not.toContain('apple'))
  })
})

test('`blur` fires when focus leaves the list, and not as it enters or moves', ENGINE, async () => {
  await mount(around(listbox(`@blur="log.push('blur')"`)))
  await focusOn('#before')
  await expectMoves(['Tab', 'Apple'], ['ArrowDown', 'Banana'])
  await expectLog()
  await press('Tab')
  await expectLog('blur')
})
