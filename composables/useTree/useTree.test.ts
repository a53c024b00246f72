import { flushPromises } from '@vue/test-utils'
import { useTree } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { reactive, ref, shallowRef, toRefs } from 'vue'
import { CHECKBOX, outline, tree } from '../../test/helpers/lists.js'
import { $, $$, click, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const rowsOf = (selector = '') =>
  $$(`[role=treeitem]${selector}`)
    .map((row) => row.textContent)
    .join(' ')
const row = (key) => $$('[role=treeitem]').find(({ textContent }) => textContent === key)
const checks = () => ['true', 'mixed'].map((state) => rowsOf(`[aria-checked=${state}]`))

/** Renders a tree, and returns its reactive state. Writing to that and awaiting `flushPromises` updates it. */
async function show(text, root = '', values = {}, inside = '') {
  const state = reactive({ items: outline(text), expanded: [], tree: null, ...values })
  await render(`<form>${tree(`ref="tree" v-model:expanded="expanded" ${root}`, inside)}</form>`, () =>
    toRefs(state),
  )
  return state
}

const set = (state, values) => (Object.assign(state, values), flushPromises())

test('each row says its level, its place among its siblings, and whether it is open', async () => {
  await show('a(a1 a2(x)) b()', '', { expanded: ['a'] })
  const described = $$('[role=treeitem]').map((each) =>
    [each.textContent, each.ariaLevel, each.ariaPosInSet, each.ariaSetSize, each.ariaExpanded].join(),
  )
  expect(described).toEqual(['a,1,1,2,true', 'a1,2,1,2,', 'a2,2,2,2,false', 'b,1,2,2,'])
})

test('data of another shape is read through the three functions, and keys may be numbers', async () => {
  const items = [{ no: 0, name: 'Ash', kids: [{ no: 1, name: 'Birch' }] }]
  const value = ref()
  await render(
    `<TreeRoot v-slot="{ rows }" v-model="value" :items :default-expanded="[0]" :get-item-key="(item) => item.no"
      :get-item-label="(item) => item.name" :get-item-children="(item) => item.kids">
      <TreeItem v-for="row in rows" :key="row.key" :row />
    </TreeRoot>`,
    () => ({ items, value }),
  )
  row('Birch').focus()
  await press('a')
  await press('Enter')
  expect([rowsOf(), value.value]).toEqual(['Ash Birch', 0])
})

test('keys in `expanded` that are not there yet open when they arrive', async () => {
  const state = await show('a', '', { expanded: ['b', 'b1'] })
  state.items.push(...outline('b(b1(x))'))
  await flushPromises()
  expect([rowsOf(), state.expanded]).toEqual(['a b b1 x', ['b', 'b1']])
})

test('`*` opens the siblings in one change, apart from a disabled one', async () => {
  const onChange = vi.fn()
  await show('a(a1(x)) !b(b1) c(c1) d', '@expanded-change="onChange"', { onChange })
  row('d').focus()
  await press('*')
  expect(onChange.mock.calls.map(([keys]) => keys)).toEqual([['a', 'c']])
})

test('a click on a branch that cannot be selected opens it', async () => {
  const state = await show('a(a1)', 'v-model="value" :is-item-selectable="(item) => !item.children"', {
    value: null,
  })
  await click(row('a'))
  await click(row('a1'))
  expect([state.value, row('a').ariaSelected]).toEqual(['a1', null])
})

describe('checks', () => {
  const showChecks = (text, checked, root = '', values = {}) =>
    show(text, `v-model:checked="checked" ${root}`, { checked, ...values }, CHECKBOX)

  test('a branch is checked, mixed or clear by its leaves, folded or not', async () => {
    const state = await showChecks('a(a1(x y) a2) b(b1) c(c1)', ['x', 'b1', 'c', 'gone'])
    expect(checks()).toEqual(['b', 'a'])
    await click('#a-box')
    expect([checks(), state.checked]).toEqual([
      ['a b', ''],
      ['x', 'b1', 'c', 'gone', 'y', 'a2'],
    ])
  })

  test('a disabled leaf counts and never changes, and its branch can still be cleared', async () => {
    const state = await showChecks('a(a1 !a2)', [])
    await click('#a-box')
    expect([state.checked, checks()]).toEqual([['a1'], ['', 'a']])
    await click('#a-box')
    expect(state.checked).toEqual([])
  })

  test('under a filter, a branch checks only the leaves that show', async () => {
    const state = await showChecks('a(x y)', [], `:filter="({ id }) => id === 'x'"`)
    await click('#a-box')
    expect([state.checked, checks()]).toEqual([['x'], ['x', 'a']])
  })

  test('a branch that is checked before it loads hands the check to its leaves', async () => {
    const lazy = `:has-children="({ id }) => id === 'b'" :load-children`
    const state = await showChecks('a(a1 b)', ['a1'], lazy, {
      expanded: ['a'],
      loadChildren: async () => outline('x y'),
    })
    expect(checks()).toEqual(['a1', 'a'])
    await click('#b-box')
    await click('#b-toggle')
    expect([state.checked, checks()]).toEqual([
      ['a1', 'x', 'y'],
      ['a a1 b x y', ''],
    ])
  })

  test('a checkbox alone turns them on', async () => {
    await show('a(a1)', '', {}, CHECKBOX)
    await click('#a-box')
    expect(checks()).toEqual(['a', ''])
  })

  test('a form gets the checks, unless the selection is bound too, even to `undefined`', async () => {
    await showChecks('a b', ['b'], 'name="it"')
    expect(sent()).toEqual([['it', 'b']])
    $('form').remove()
    await showChecks('a b', ['b'], 'name="it" v-model="value"', { value: undefined })
    await click(row('a'))
    expect([sent(), checks()]).toEqual([[['it', 'a']], ['b', '']])
  })
})

describe('a filter', () => {
  const showFiltered = (query) =>
    show('a(a1(x y) a2) b(b1) c', ':filter="({ id }) => id.includes(query)"', { query, expanded: ['b'] })

  test('shows the matches under their open ancestors, counts those alone, and leaves `expanded` as it was', async () => {
    const state = await showFiltered('y')
    expect([rowsOf(), row('y').ariaPosInSet, row('y').ariaSetSize]).toEqual(['a a1 y', '1', '1'])
    await set(state, { query: '' })
    expect([rowsOf(), state.expanded]).toEqual(['a b b1 c', ['b']])
  })

  test('lets the user close a branch, until the matches are others', async () => {
    const state = await showFiltered('y')
    await click('#a1-toggle')
    await set(state, { expanded: [] })
    expect(rowsOf()).toBe('a a1')
    await set(state, { query: 'x' })
    expect(rowsOf()).toBe('a a1 x')
  })
})

describe('children on demand', () => {
  async function showLazy(values, text = 'a b') {
    const calls = []
    const loadChildren = (item, { signal }) =>
      new Promise((resolve, reject) => calls.push({ item, signal, resolve, reject }))
    const root = ':has-children="({ id }) => id.length === 1" :load-children'
    const state = await show(text, root, { loadChildren, expanded: ['a'], ...values })
    const answer = (how, result) => (calls.at(-1)[how](result), flushPromises())
    return { state, calls, answer }
  }

  test('are loaded once, and those in `expanded` follow as they arrive', async () => {
    const { state, calls, answer } = await showLazy({ expanded: ['a', 'c'] })
    await answer('resolve', outline('c'))
    expect(rowsOf('[aria-busy]')).toBe('c')
    await answer('resolve', [])
    await set(state, { expanded: [] })
    await set(state, { expanded: ['a', 'c'], items: outline('a b') })
    expect([rowsOf(), rowsOf('[aria-busy]'), calls.map(({ signal }) => signal.aborted)]).toEqual([
      'a c b',
      '',
      [false, false],
    ])
  })

  test.each([
    ['closed', { expanded: [] }],
    ['removed', { items: outline('b') }],
  ])('are aborted when the branch is %s, and a late answer is dropped', async (_, change) => {
    const { state, calls, answer } = await showLazy()
    await set(state, change)
    expect(calls[0].signal.aborted).toBe(true)
    await answer('resolve', outline('old'))
    await set(state, { expanded: ['a'], items: outline('a b') })
    expect([rowsOf(), calls.length]).toEqual(['a b', 2])
  })

  test('are aborted when the tree is unmounted', async () => {
    let signal
    const loadChildren = (_, context) => new Promise(() => (signal = context.signal))
    const wrapper = await render('<i />', () =>
      useTree({ items: outline('a'), expanded: ['a'], hasChildren: () => true, loadChildren }),
    )
    wrapper.unmount()
    expect(signal.aborted).toBe(true)
  })

  test('after a failure the branch closes, and opening it tries again', async () => {
    const { state, calls, answer } = await showLazy()
    await answer('reject', new Error('Offline'))
    expect([state.expanded, rowsOf('[data-failed]'), calls.length]).toEqual([[], 'a', 1])
    await set(state, { expanded: ['a'] })
    await answer('resolve', outline('a1'))
    expect([rowsOf(), rowsOf('[data-failed]')]).toEqual(['a a1 b', ''])
  })

  test('a failure does not loop when the app keeps the branch in `expanded`', async () => {
    const loadChildren = vi.fn(() => Promise.reject(new Error('Offline')))
    await render(tree(`:expanded="['a']" :has-children="() => true" :load-children`), () => ({
      items: outline('a'),
      loadChildren,
    }))
    expect([row('a').ariaExpanded, loadChildren.mock.calls.length]).toEqual(['false', 1])
    await click('#a-toggle')
    expect(loadChildren).toHaveBeenCalledTimes(2)
  })

  test("may go into the app's own data, and are loaded again if the app deletes them", async () => {
    const { state, calls, answer } = await showLazy()
    await set(state.items[0], { children: outline('a1') })
    await answer('resolve')
    await set(state.items[0], { children: [] })
    expect([rowsOf(), calls.length, calls[0].signal.aborted]).toEqual(['a b', 1, false])
    await set(state.items[0], { children: undefined })
    expect(calls).toHaveLength(2)
  })

  test('follow a reactive array that was returned, and `reload` fetches them again', async () => {
    const { state, answer } = await showLazy()
    const children = reactive(outline('a1'))
    await answer('resolve', children)
    children.push(...outline('a2'))
    await flushPromises()
    expect(rowsOf()).toBe('a a1 a2 b')
    state.tree.reload('a')
    await flushPromises()
    await answer('resolve', outline('a3'))
    expect(rowsOf()).toBe('a a3 b')
  })
})

describe('bad data gets one warning that names the key', () => {
  test('a cycle', async () => {
    const items = outline('a(b)')
    items[0].children[0].children = items
    await show('', '', { items, expanded: ['a', 'b'] })
    expect(rowsOf()).toBe('a b')
    expect(takeWarnings()).toEqual([expect.stringContaining('<TreeRoot> has a cycle: the item "a"')])
  })

  test('a repeated key', async () => {
    const state = await show('a(x) b(x) a', '', { expanded: ['a', 'b'] })
    await set(state, { items: outline('a(x) b(x) a') })
    expect(rowsOf()).toBe('a x b')
    expect(takeWarnings()).toEqual(
      ['a', 'x'].map((key) => expect.stringContaining(`more than one item with the key "${key}"`)),
    )
  })

  test('a missing key', async () => {
    await show('', '', { items: [{ id: 'a', label: 'a', children: [{ label: 'x' }, null] }] })
    expect(takeWarnings()).toEqual([expect.stringContaining('an item with no key under "a"')])
  })

  test('10,000 levels', async () => {
    const keys = Array.from({ length: 10_000 }, (_, index) => index + 1)
    const items = keys.reduceRight((children, id) => [{ id, children }], [])
    let result
    await render(
      '<i />',
      () => (result = useTree({ items, expanded: keys, checked: [1000], filter: ({ id }) => id > 5 })),
    )
    expect(result.rows.value).toHaveLength(1000)
    expect(result.getItemState(result.rows.value[0]).checked).toBe(true)
    expect(takeWarnings()).toEqual([expect.stringContaining('leaves out the children of "1000"')])
  })
})

test('neither opening a branch, loading one nor checking one reads the rest of the data again', async () => {
  const items = shallowRef(
    outline(`${Array.from({ length: 200 }, (_, at) => `b${at}(x${at} y${at})`).join(' ')} lazy`),
  )
  const getItemChildren = vi.fn(({ children }) => children)
  const root = `:get-item-children :has-children :load-children v-model:expanded="expanded" v-model:checked="checked"`
  await render(tree(root, CHECKBOX), () => ({
    items,
    getItemChildren,
    expanded: ref([]),
    checked: ref([]),
    hasChildren: ({ id }) => id === 'lazy',
    loadChildren: () => outline('new'),
  }))
  getItemChildren.mockClear()
  for (const target of ['#b7-toggle', '#b9-box', '#lazy-toggle']) await click(target)
  expect(row('new').ariaLevel).toBe('2')
  expect(new Set(getItemChildren.mock.calls.map(([{ id }]) => id))).toEqual(new Set(['lazy', 'new']))
})

test('a row without `row` gets a warning', async () => {
  await render('<TreeRoot><TreeItem /></TreeRoot>')
  expect(takeWarnings()).toEqual([expect.stringContaining('<TreeItem> needs a `row`')])
})

test('`loadChildren` without `hasChildren` gets a warning', async () => {
  await show('a', ':load-children="() => []"')
  expect(takeWarnings()).toEqual([expect.stringContaining('also needs `hasChildren`')])
})
