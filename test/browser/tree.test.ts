import { describe, expect, test } from 'vitest'
import { CHECKBOX, outline, tree } from '../helpers/lists.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import { expectValue } from './harness/pickers.js'
import { expectRows, showTree } from './harness/trees.js'
import * as user from './harness/user.js'

const {
  click,
  eventually,
  expectAttribute,
  expectFocus,
  expectLog,
  expectMoves,
  focusOn,
  mount,
  press,
  run,
} = user
const ENGINE = { tags: ['engine'] }

const ITEMS = 'a(a1(a11 a12) a2) b(b1) c'

const COMPOSED = `<ul v-bind="getRootProps()">
  <li v-for="row in rows" :key="row.key" v-bind="getItemProps(row)">
    <span :id="row.key + '-toggle'" class="box" v-bind="getToggleProps(row)" />{{ row.item.label }}
  </li>
</ul>`

describe.each([
  ['parts', tree('v-model="value"'), ({ items }) => ({ items, value: ref(null) })],
  ['a composable', COMPOSED, ({ items }) => Plinth.useTree({ items })],
])('of %s', (_, markup, setup) => {
  const show = () => mount(`${markup}<button id="after">After</button>`, setup, { items: outline(ITEMS) })

  test('has the keys of the WAI-ARIA pattern', ENGINE, async () => {
    await show()
    await expectMoves(
      ['Tab', 'a'],
      ['ArrowRight', 'a'],
      ['ArrowRight', 'a1'],
      ['ArrowDown', 'a2'],
      ['ArrowRight', 'a2'],
    )
    await expectMoves(['ArrowLeft', 'a'], ['End', 'c'], ['ArrowDown', 'c'], ['*', 'c'])
    await expectRows('a a1 a2 b b1 c')
    await expectMoves(
      ['b', 'b'],
      ['Enter', 'b'],
      ['Home', 'a'],
      ['ArrowLeft', 'a'],
      ['Tab', '#after'],
      ['Shift+Tab', 'a'],
    )
    await expectRows('a b b1 c')
    await expectValue('b')
  })

  test('a click on a toggle opens and focuses its row, and selects nothing', async () => {
    await show()
    await click('#b-toggle')
    await expectRows('a b b1 c')
    await expectValue(null)
    await expectMoves(['ArrowDown', 'b1'])
    await click('c')
    await expectValue('c')
  })
})

test('Left and Right change places in right-to-left text', async () => {
  await showTree(ITEMS, 'dir="rtl"')
  await expectMoves(['Tab', 'a'], ['ArrowLeft', 'a'], ['ArrowLeft', 'a1'], ['ArrowRight', 'a'])
})

test('Shift and Ctrl+A select the rows that show, apart from disabled ones', async () => {
  await showTree('a(a1 !a2) b(b1) c', 'v-model="value" multiple', { value: [], expanded: ['a'] })
  await click('a1')
  await user.holding('Shift', () => click('b'))
  await expectValue(['a1', 'b'])
  await press('Shift+ArrowDown')
  await expectValue(['a1', 'b', 'c'])
  await press('Control+a')
  await expectValue(['a1', 'b', 'c', 'a'])
})

describe('focus and the tab stop go to the nearest row that shows', () => {
  test.for([
    ['folded away', { expanded: [] }, 'a'],
    ['filtered out', { query: 'a2' }, 'a'],
    ['filtered out with its branch', { query: 'c' }, 'c'],
    ['removed', { items: outline('a(a1(a12) a2) b c') }, 'a12'],
    ['removed with its branch', { items: outline('b c') }, 'b'],
    ['moved', { items: outline('a(a1(a12) a2) b c a11') }, 'a11'],
  ])('when the focused row is %s', ENGINE, async ([, change, next]) => {
    await showTree(ITEMS, ':filter="({ id }) => id.includes(query)"', { expanded: ['a', 'a1'], query: '' })
    await click('a11')
    await user.set(change)
    await expectFocus(next)
    await expectMoves(['Tab', '#after'], ['Shift+Tab', next])
  })

  test('when the selected row is in a closed branch, and without taking focus', async () => {
    await showTree(ITEMS, 'v-model="value"', { value: 'b1' })
    await expectMoves(['Tab', 'b'], ['Tab', '#after'])
    await user.set({ value: 'c', items: outline('a c') })
    await user.expectStill(() => expectFocus('#after'))
    await expectMoves(['Shift+Tab', 'c'])
  })
})

test('a link, a button and a field in a row keep their keys and clicks', ENGINE, async () => {
  const inside = `<template v-if="row.key === 'b'"><input v-if="isRenaming" id="name" />
    <a id="link" href="#" @click.prevent="log.push('link')">Link</a></template>`
  await showTree(ITEMS, 'v-model="value"', { value: null, isRenaming: true }, inside)
  await click('#name')
  await press('c', ' ', '*', 'ArrowLeft', 'ArrowDown', 'Home', 'x', 'Enter')
  await eventually(() => find('#name').value).toBe('xc *')
  await click('#link')
  await focusOn('#link')
  await press('Enter')
  await expectLog('link', 'link')
  await expectValue(null)
  await expectRows('a b c')

  await click('#name')
  await user.set({ isRenaming: false })
  await expectFocus('b')
})

test('Space and a click check leaves, and Enter opens a branch where nothing can be selected', async () => {
  await showTree(ITEMS, 'v-model:checked="value"', { value: [] }, CHECKBOX)
  await press('Tab', ' ', 'Enter')
  await expectValue(['a11', 'a12', 'a2'])
  await click('#a2-box')
  await expectAttribute('a', 'aria-checked').toBe('mixed')
  await click('c')
  await expectValue(['a11', 'a12', 'c'])
  await expectAttribute('c', 'aria-selected').toBe(null)
})

describe('children on demand', () => {
  const show = () =>
    mount(
      tree(`:has-children="({ id }) => id === 'a'" :load-children @load-error="log.push($event)"`),
      ({ items }) => ({
        items,
        loadChildren: () => new Promise((resolve, reject) => Object.assign(window, { resolve, reject })),
      }),
      { items: outline('a b') },
    )

  test('the branch is busy, keeps focus, and is entered once it has loaded', async () => {
    await show()
    await expectMoves(['Tab', 'a'], ['ArrowRight', 'a'], ['ArrowRight', 'a'])
    await expectAttribute('a', 'aria-busy').toBe('true')
    await run((items) => resolve(items), outline('a1'))
    await expectAttribute('a', 'aria-busy').toBe(null)
    await expectFocus('a')
    await expectMoves(['ArrowRight', 'a1'])
  })

  test('a failure is announced, and the branch can be opened again', async () => {
    await show()
    await recordAnnouncements()
    await click('#a-toggle')
    await run(() => reject('Offline'))
    await expectAnnounced('Could not load a')
    await expectLog('Offline')
    await expectAttribute('a', 'aria-expanded').toBe('false')
    await press('ArrowRight')
    await run((items) => resolve(items), outline('a1'))
    await expectRows('a a1 b')
  })
})

test('in a popover, the selected row takes focus, and Escape closes the popover', async () => {
  await mount(
    `<PopoverRoot><PopoverTrigger id="trigger">Open</PopoverTrigger><PopoverPositioner>
      <PopoverPopup id="popup" aria-label="Folders">${tree('value="b"')}</PopoverPopup>
    </PopoverPositioner></PopoverRoot>`,
    ({ items }) => ({ items }),
    { items: outline(ITEMS) },
  )
  await expectMoves(['Tab', '#trigger'], ['Enter', 'b'], ['ArrowUp', 'a'], ['Escape', '#trigger'])
})

test('`focusItem` opens the branches above a row, even for an app that answers late', async () => {
  const late = ':expanded="slow" @update:expanded="(keys) => later(() => (slow = keys))"'
  await mount(
    tree(`ref="tree" ${late}`),
    ({ items }) => ({ items, tree: ref(), slow: ref([]), later: (act) => setTimeout(act, 50) }),
    { items: outline(ITEMS) },
  )
  await run(() => state.tree.focusItem('a12'))
  expect(await run(() => nameOf(focused()))).toBe('a12')
})

test('a tree that had focus while it was empty is entered by an arrow key once rows arrive', async () => {
  await showTree('a')
  await click('a')
  await user.set({ items: [] })
  await expectFocus('#tree')
  await user.set({ items: outline('x y') })
  await expectMoves(['ArrowDown', 'x'])
})
