import { describe, expect, test } from 'vitest'
import { searchPopup, select } from '../helpers/controls.js'
import { treeRow } from '../helpers/lists.js'
import { expectActive, expectValue, focusControl, open } from './harness/pickers.js'
import { expectDrop } from './harness/trees.js'
import * as user from './harness/user.js'

const {
  click,
  eventually,
  expectFocus,
  expectLog,
  expectMoves,
  expectShown,
  expectToSettle,
  mount,
  press,
  run,
} = user
const ENGINE = { tags: ['engine'] }

const SCROLLS = 'id="list" style="width: 200px; max-height: 200px; overflow: auto"'
const options = (family, props = '', item = '') =>
  `<Virtualizer ref="virtual" v-slot="{ item, index }" :estimate-size="30" ${props}>
    <${family}Item :value="item.value ?? item" ${item}>{{ item.label ?? item }}</${family}Item>
  </Virtualizer>`
const listbox = (root = '', ...rest) =>
  `<ListboxRoot v-model="value" :items ${SCROLLS} ${root}>${options('Listbox', ...rest)}</ListboxRoot>`

/** Runs in the page. The items are `n0`, `n1` and so on, and the last is `zebra`. */
const numbered = ({ count = 10_000, value = null }) => ({
  items: Vue.shallowRef(Array.from({ length: count }, (_, at) => (at === count - 1 ? 'zebra' : `n${at}`))),
  value: ref(value),
  virtual: ref(),
})

const scrollTo = (top) => run((top) => (find('#list').scrollTop = top), top)
const expectFew = () => eventually(() => all('[role=option],[role=treeitem]').length < 50).toBe(true)
const expectInView = (name) => expectToSettle(() => expectShown(name))
const expectPosition = (name, ...position) =>
  eventually((name) => [find(name).ariaPosInSet, find(name).ariaSetSize].map(Number), name).toEqual(position)

/** Expects that rows fill the scroller from top to bottom, each starting where the one above it ends. */
const expectFilled = () =>
  eventually(() => {
    const list = find('#list').getBoundingClientRect()
    const boxes = all('[data-index]')
      .map((row) => row.getBoundingClientRect())
      .filter(({ top, bottom }) => bottom > list.top && top < list.bottom)
    const isJoined = boxes.every(({ top }, at) => !at || Math.abs(top - boxes[at - 1].bottom) < 0.5)
    return isJoined && boxes[0]?.top <= list.top + 1 && boxes.at(-1).bottom >= list.bottom - 1
  }).toBe(true)

const COMPOSED = `<div v-bind="list.getRootProps()" ${SCROLLS}><div v-bind="getRootProps()">
  <div v-for="row in rows" :key="row.key" v-bind="getRowProps(row)">
    <div v-bind="list.getItemProps({ value: row.item })">{{ row.item }}</div>
  </div>
</div></div>`
const composed = `(options) => {
  const { items, value } = (${numbered})(options)
  const list = Plinth.useListbox({ items, value })
  return { list, value, ...useVirtualRows({ list }) }
}`

describe.each([
  ['parts', listbox(), numbered],
  ['composables', COMPOSED, composed],
])('a listbox of %s', (_, markup, setup) => {
  test('goes to far rows by End and by typeahead, and counts them all', ENGINE, async () => {
    await mount(markup, setup)
    await expectMoves(['Tab', 'n0'], ['End', 'zebra'], ['ArrowUp', 'n9998'])
    await expectInView('n9998')
    await expectPosition('n9998', 9999, 10_000)
    await user.type('n5000')
    await expectFocus('n5000')
    await expectInView('n5000')
    await expectFilled()
    await expectFew()
    await press('Enter')
    await expectValue('n5000')
  })

  test('keeps focus on a row that scrolls out of view', ENGINE, async () => {
    await mount(markup, setup)
    await click('n2')
    await scrollTo(90_000)
    await expectFilled()
    await user.expectStill(() => expectFocus('n2'))
    await expectMoves(['ArrowDown', 'n3'])
    await expectInView('n3')
  })
})

test('starts at a far value, without scrolling the page', async () => {
  await mount(`<div style="height: 3000px" />${listbox()}`, numbered, { value: 'n7000' })
  await eventually(() => Math.abs(find('#list').scrollTop - 210_000) < 300).toBe(true)
  await user.expectStill(() => eventually(() => scrollY).toBe(0))
  await expectMoves(['Tab', 'n7000'])
  await expectInView('n7000')
})

test('Ctrl+A and Shift reach rows that are not rendered, and skip those that the data disables', async () => {
  await mount(listbox('multiple', '', ':disabled="item.disabled"'), () => ({
    items: Array.from({ length: 500 }, (_, value) => ({
      value,
      label: `n${value}`,
      disabled: value === 400,
    })),
    value: ref([]),
  }))
  await click('n2')
  await press('Shift+End')
  await eventually(() => [state.value.length, state.value.includes(400)]).toEqual([497, false])
  await press('Control+a')
  await eventually(() => state.value.length).toBe(499)
})

test('rows of any height fill the view, and the last one can be reached', ENGINE, async () => {
  await mount(listbox('', '', `:style="{ height: 20.5 + (index % 7) * 12 + 'px', margin: '2px' }"`), numbered)
  await expectMoves(['Tab', 'n0'], ['End', 'zebra'])
  await expectInView('zebra')
  await expectMoves(['PageUp', 'n9989'])
  await expectInView('n9989')
  await scrollTo(123_456)
  await expectToSettle(expectFilled)
})

describe('when the items change', () => {
  const topOf = async (name) => (await user.box(name)).top

  test.for([
    [
      'added above',
      () => (state.items = [...Array.from({ length: 300 }, (_, at) => `new${at}`), ...state.items]),
    ],
    ['removed above', () => (state.items = state.items.slice(50))],
    ['replaced by equal ones', () => (state.items = [...state.items])],
  ])('the view does not jump for items %s', ENGINE, async ([, change]) => {
    await mount(listbox(), numbered)
    await scrollTo(3010)
    const before = await topOf('n102')
    await run(`() => void (${change})()`)
    await expectToSettle(() => eventually(() => find('n102')?.getBoundingClientRect().top).toBe(before), 100)
    await expectFilled()
  })

  test('a list that was scrolled and becomes short shows its items, and they can be picked', async () => {
    await mount(listbox(), numbered)
    await scrollTo(90_000)
    await expectFilled()
    await user.set({ items: ['x', 'y'] })
    await click('y')
    await expectValue('y')
  })

  test('focus goes to the row that takes the place of a removed one', async () => {
    await mount(listbox(), numbered)
    await click('n2')
    await run(() => void (state.items = state.items.toSpliced(2, 1)))
    await expectFocus('n3')
  })
})

test('reports the end once for each page of items', async () => {
  await mount(listbox('', '@end-reached="log.push(items.length)"'), numbered, { count: 100 })
  await expectLog()
  await scrollTo(9999)
  await expectLog(100)
  await scrollTo(0)
  await expectShown('n0')
  await scrollTo(9999)
  await run(
    () => void (state.items = [...state.items, ...Array.from({ length: 50 }, (_, at) => `more${at}`)]),
  )
  await expectLog(100)
  await scrollTo(9999)
  await expectLog(100, 150)
})

test('groups keep their names and their headings, and the keys skip those', async () => {
  const markup = `<ListboxRoot :items ${SCROLLS}><Virtualizer>
    <template #group="{ group }"><ListboxGroupLabel>Group {{ group.label }}</ListboxGroupLabel></template>
    <template #default="{ item }"><ListboxItem :value="item">{{ item }}</ListboxItem></template>
  </Virtualizer></ListboxRoot>`
  await mount(markup, () => ({
    items: [...'abc'].map((label) => ({ label, items: Array.from({ length: 300 }, (_, at) => label + at) })),
  }))
  await expectMoves(['Tab', 'a0'], ['b', 'b0'], ['ArrowUp', 'a299'], ['End', 'c299'])
  await expectInView('c299')
  await expectPosition('c299', 900, 900)
  await eventually(() => focused().closest('[role=group]').ariaLabelledByElements[0].textContent).toBe(
    'Group c',
  )
  await expectFilled()
  await expectFew()
})

test('with no box that scrolls, the page does', async () => {
  await mount(`<div style="height: 900px" />${listbox().replace(SCROLLS, '')}`, numbered)
  await run(() => scrollTo(0, 1000 + 30 * 5000))
  await expectShown('n5001')
  await expectFew()
  await run(() => state.virtual.scrollToIndex(42))
  await expectInView('n42')
})

test('shows its first rows again when `KeepAlive` brings it back', async () => {
  await mount(`<KeepAlive><Primitive v-if="value !== 'gone'">${listbox()}</Primitive></KeepAlive>`, numbered)
  await scrollTo(90_000)
  await expectFilled()
  await user.set({ value: 'gone' })
  await user.pause()
  await user.set({ value: null })
  await expectToSettle(expectFilled)
})

describe('in a select', () => {
  const markup = select('v-model="value" :items', { items: options('Select') }).replace(
    'id="popup"',
    'id="popup" style="max-height: 200px"',
  )

  test.for(['', '#popup { transition: scale 0.3s } #popup[data-starting-style] { scale: 0.3 }'])(
    'opens at a far value, and picks a farther one (%s)',
    ENGINE,
    async (style) => {
      await user.css(style)
      await mount(markup, numbered, { count: 100_000, value: 'n60000' })
      await open()
      await expectActive('n60000')
      await user.finishAnimations()
      await expectInView('n60000')
      await expectFew()
      await press('End')
      await expectActive('zebra')
      await expectInView('zebra')
      await press('Enter')
      await expectValue('zebra')
    },
  )

  test('a letter on the closed trigger finds an item that was never rendered', async () => {
    await mount(markup, numbered)
    await focusControl()
    await press('z')
    await expectValue('zebra')
  })
})

test.for(['Combobox', 'Autocomplete'])(
  'in a %s, it follows the query and the keys',
  ENGINE,
  async (family) => {
    const list = `<${family}List ${SCROLLS}>${options(family)}</${family}List>`
    await mount(
      `<${family}Root v-model="value" :items><${family}Input class="it" />${searchPopup(list, family)}</${family}Root>`,
      numbered,
    )
    await focusControl()
    await press('ArrowUp')
    await expectActive('zebra')
    await expectInView('zebra')
    await user.type('n12')
    await expectInView('n12')
    await press('ArrowUp')
    await expectActive('n1299')
    await expectInView('n1299')
    await expectPosition('n1299', 111, 111)
    await press('Enter')
    await expectValue('n1299')
  },
)

test("a combobox's groups are filtered, and its values may be ids", async () => {
  const list = `<ComboboxList ${SCROLLS}><Virtualizer v-slot="{ item }">
    <ComboboxItem :value="item.id">{{ item.name }}</ComboboxItem>
  </Virtualizer></ComboboxList>`
  await mount(
    `<ComboboxRoot v-model="value" :items><ComboboxInput class="it" />${searchPopup(list)}</ComboboxRoot>`,
    () => {
      const groups = [...'abc'].map((label) => ({
        label,
        items: Array.from({ length: 500 }, (_, at) => ({ id: `${label}-${at}`, name: label + at })),
      }))
      const items = Plinth.createComboboxItems(groups, {
        getValue: ({ id }) => id,
        getLabel: ({ name }) => name,
      })
      return { items, value: ref('b-400') }
    },
  )
  await open()
  await expectActive('b400')
  await expectInView('b400')
  await press('Control+a', '4', '9', '9', 'ArrowUp')
  await expectActive('c499')
  await eventually(() => all('#list [role=group]').map(({ textContent }) => textContent)).toEqual([
    'aa499',
    'bb499',
    'cc499',
  ])
  await press('Enter')
  await expectValue('c-499')
})

describe('in a tree', () => {
  const show = (root = '') =>
    mount(
      `<TreeRoot :items ${SCROLLS} ${root}><Virtualizer v-slot="{ item }"><TreeItem :row="item">${treeRow('item')}</TreeItem></Virtualizer></TreeRoot>`,
      () => {
        const some = (prefix, more) =>
          Array.from({ length: 300 }, (_, at) => ({
            id: prefix + at,
            label: prefix + at,
            ...more?.(prefix + at),
          }))
        return { items: some('b', (id) => ({ children: some(`${id}-`) })) }
      },
    )

  test('Left goes from a far child to its branch', ENGINE, async () => {
    await show()
    await expectMoves(['Tab', 'b0'], ['End', 'b299'], ['ArrowRight', 'b299'], ['End', 'b299-299'])
    await expectInView('b299-299')
    await expectPosition('b299-299', 300, 300)
    await expectMoves(['ArrowLeft', 'b299'])
    await expectInView('b299')
    await expectFew()
  })

  test('a branch that opens at the very top of the view stays there', async () => {
    await show()
    await scrollTo(32 * 50 + 4)
    await click('#b50-toggle')
    await expectInView('b50-1')
    await expectInView('b50')
  })

  test('has a tab stop however far it is scrolled', async () => {
    await show()
    await scrollTo(5000)
    await expectFilled()
    await expectMoves(['Tab', 'b0'])
  })

  test('a row moves to a far place by keyboard', async () => {
    await show('@move="log.push($event.target)"')
    await press('Tab', 'Control+x', 'End')
    await expectDrop('after b299')
    await expectInView('b299')
    await press('Enter')
    await expectLog('b299')
  })
})

test.for([
  ['no items', listbox().replace(':items', ''), 'Give the root of its list `items`'],
  [
    'a repeated item',
    listbox().replace(':items', `:items="['a', 'b', 'a']"`),
    'more than one item with the value "a"',
  ],
  ['another value', listbox().replace('item.value ?? item', 'index'), 'write `:value="item.value"`'],
  ['no limit to its height', listbox().replace('max-height: 200px;', ''), 'a `height` or a `max-height`'],
])('warns of %s, and still renders few rows', async ([, markup, advice]) => {
  await mount(markup, numbered)
  await eventually(() => problems.length).toBe(1)
  expect(await run(() => problems.splice(0)[0])).toContain(advice)
  expect(await run(() => all('[role=option]').length)).toBeLessThan(100)
})
