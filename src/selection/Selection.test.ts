import { describe, expect, test, vi } from 'vitest'
import { nextTick, reactive } from 'vue'
import { indexItems } from '../collection/indexItems.js'
import { EditableValue } from '../reactivity/EditableValue.js'
import { RangeSelection } from './RangeSelection.js'
import { Selection } from './Selection.js'

const cause = { reason: 'none', event: new Event('click') }
const multiple = { isMultiple: () => true }

function selectionOf(initial, options, emit = () => {}) {
  const store = new EditableValue({}, 'value', emit, initial)
  return { store, selection: new Selection(store, options) }
}

test('a single selection holds a bare value, and `null` for none', () => {
  const { store, selection } = selectionOf('a')
  selection.set('b', true, cause)
  expect([store.value, selection.has('a'), selection.has('b')]).toEqual(['b', false, true])
  selection.toggle('b', cause)
  expect(store.value).toBe(null)
})

test('a single selection can hold an array of one', () => {
  const { store, selection } = selectionOf(['a'], { isAlwaysArray: true })
  selection.set('b', true, cause)
  expect(store.value).toEqual(['b'])
  selection.set('b', false, cause)
  expect(store.value).toEqual([])
})

test('a multiple selection keeps the order of picking, and compares without it', () => {
  const { store, selection } = selectionOf([], multiple)
  for (const value of ['c', 'a', 'b', 'a']) selection.toggle(value, cause)
  expect(store.value).toEqual(['c', 'b'])
  expect([['b', 'c'], ['b'], ['a', 'b']].map((values) => selection.consistsOf(values))).toEqual([
    true,
    false,
    false,
  ])
})

test('a proxy is its object, and `null`, `undefined` and `NaN` are three values', () => {
  const object = {}
  const { selection } = selectionOf([reactive(object), NaN, null], multiple)
  expect([object, {}, NaN, null, undefined].map((value) => selection.has(value))).toEqual([
    true,
    false,
    true,
    true,
    false,
  ])
})

test("the user's comparison finds and removes equal values, and never gets `null`", () => {
  const isEqual = vi.fn((a, b) => a.id === b.id)
  const { store, selection } = selectionOf([{ id: 1 }, null], { ...multiple, getEquality: () => isEqual })
  expect([{ id: 1 }, { id: 2 }, null].map((value) => selection.has(value))).toEqual([true, false, true])
  selection.toggle({ id: 1 }, cause)
  expect(store.value).toEqual([null])
  expect(isEqual.mock.calls.flat()).not.toContain(null)
})

test('a look-up by key does not go through the selected values', () => {
  const keyOf = vi.fn(({ id }) => id)
  const { selection } = selectionOf(
    Array.from({ length: 1000 }, (_, id) => ({ id })),
    { ...multiple, keyOf },
  )
  selection.has({ id: 0 })
  keyOf.mockClear()
  expect([selection.has({ id: 999 }), selection.has({ id: -1 })]).toEqual([true, false])
  expect(keyOf).toHaveBeenCalledTimes(2)
})

test('a cancelled change returns false and changes nothing', () => {
  const { store, selection } = selectionOf(['a'], multiple, (_, __, details) => details?.cancel())
  expect([selection.toggle('b', cause), store.value]).toEqual([false, ['a']])
})

test('changes build on each other while the owner has not answered', async () => {
  const props = reactive({ value: [] })
  const requests = []
  const emit = (name, value) => name === 'update:value' && requests.push(value)
  const selection = new Selection(new EditableValue(props, 'value', emit, []), multiple)
  selection.toggle('a', cause)
  selection.toggle('b', cause)
  expect([requests.at(-1), selection.values]).toEqual([['a', 'b'], []])
  props.value = requests.at(-1)
  await nextTick()
  expect(selection.has('b')).toBe(true)
})

describe('a range', () => {
  function rangeOf(initial = '') {
    const emit = vi.fn()
    const { store, selection } = selectionOf([...initial], multiple, emit)
    const list = indexItems({ items: [...'abcdefg'], isItemDisabled: (item) => item === 'e' }, 'test')
    return { range: new RangeSelection(selection, list), read: () => store.value.join(''), emit }
  }

  test('grows and shrinks around its anchor, skips disabled items and keeps the other items', () => {
    const { range, read } = rangeOf('g')
    range.toggle('c', cause)
    const results = ['f', 'd', 'a'].map((to) => (range.extend('c', to, cause), read()))
    expect(results).toEqual(['gcdf', 'gcd', 'gabc'])
  })

  test('starts anew when the highlight has left its end', () => {
    const { range, read } = rangeOf()
    range.extend('a', 'b', cause)
    range.continueFrom('f')
    range.extend('f', 'g', cause)
    expect(read()).toBe('abfg')
  })

  test('reports no change that changes nothing', () => {
    const { range, read, emit } = rangeOf('abcdfg')
    range.selectAll(cause)
    range.selectOnly('e', cause)
    expect([read(), emit.mock.calls]).toEqual(['abcdfg', []])
  })
})
