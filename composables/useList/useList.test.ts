import fc from 'fast-check'
import { useList, useListItem } from 'plinth-vue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { nextTick, readonly, ref } from 'vue'
import { $, $$, click, press, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const LETTERS = ['a', 'b', 'c', 'd', 'e']

async function start(parameters) {
  const options = { items: LETTERS, ...parameters }
  let list
  const wrapper = await render(
    '<ul v-bind="getRootProps()"><li v-for="item in items" v-bind="getItemProps(item)">{{ item?.name ?? item }}</li></ul>',
    () => ({ items: options.items, ...(list = useList(options)) }),
  )
  const keys = async (...all) => {
    for (const key of all)
      await press(
        key.replace(/^.+\+/, ''),
        { shiftKey: key.startsWith('Shift+'), ctrlKey: key.startsWith('Ctrl+') },
        $('ul'),
      )
  }
  return { ...list, keys, wrapper }
}

describe('selection', () => {
  test('is single by default, and does not follow the highlight', async () => {
    const { keys, selectedValues } = await start()
    await keys('ArrowDown', 'Enter', 'ArrowDown')
    expect(selectedValues.value).toEqual(['a'])
    await click($$('li')[3])
    await keys(' ')
    expect($$('[aria-selected=true][data-selected]')).toEqual([$$('li')[3]])
  })

  test('can be turned off', async () => {
    const { keys, selectedValues } = await start({ selectionMode: 'none' })
    await keys('ArrowDown', 'Enter', 'Ctrl+a')
    expect([selectedValues.value, $('[aria-selected]')]).toEqual([[], null])
  })

  test.each([
    [['Home', ' ', 'End', ' ', 'Home', ' '], ['e']],
    [
      ['Home', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown'],
      ['a', 'b', 'd'],
    ],
    [
      ['Home', 'Shift+End', 'Shift+ArrowUp', 'Shift+ArrowUp'],
      ['a', 'b'],
    ],
    [
      ['Home', ' ', 'End', 'Shift+ArrowUp'],
      ['a', 'd', 'e'],
    ],
    [
      ['Home', ' ', 'End', 'ArrowUp', 'Shift+ '],
      ['a', 'b', 'd'],
    ],
    [['Ctrl+a'], ['a', 'b', 'd', 'e']],
    [['c', 'Enter'], []],
  ])('multiple, with c disabled: %j', async (steps, expected) => {
    const { keys, selectedValues } = await start({
      selectionMode: 'multiple',
      isItemDisabled: (item) => item === 'c',
    })
    await keys(...steps)
    expect(selectedValues.value).toEqual(expected)
    expect($('ul').getAttribute('aria-multiselectable')).toBe('true')
  })

  test.each([
    ['single', ['ArrowDown', ' ', 'Home', ' '], ['a']],
    ['multiple', ['ArrowDown', ' ', ' '], ['a']],
    ['multiple', ['ArrowDown', ' ', 'End', ' ', 'Shift+ArrowUp'], ['a', 'b', 'd', 'e']],
  ])('%s, with an owner that answers late, loses none of %j', async (selectionMode, steps, expected) => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const selected = ref([])
    const { keys } = await start({
      selectionMode,
      selectedValues: readonly(selected),
      onSelectionChange: (values) => setTimeout(() => (selected.value = values), 100),
    })
    // The first answer shows the list that its owner is slow.
    await keys('Home', ' ')
    await vi.advanceTimersByTimeAsync(100)

    await keys(...steps)
    await vi.advanceTimersByTimeAsync(1000)
    expect(selected.value).toEqual(expected)
  })

  test('a writable ref is written to; a read-only one is only asked; cancel() stops it', async () => {
    for (const [wrap, cancel, expected] of [
      [(it) => it, false, ['b']],
      [readonly, false, []],
      [(it) => it, true, []],
    ]) {
      const selected = ref([])
      const onSelectionChange = vi.fn((_, details) => cancel && details.cancel())
      const { selectedValues, wrapper } = await start({ selectedValues: wrap(selected), onSelectionChange })
      await click($$('li')[1])
      expect(onSelectionChange).toHaveBeenCalledExactlyOnceWith(
        ['b'],
        expect.objectContaining({ reason: 'pointer' }),
      )
      expect([selected.value, selectedValues.value]).toEqual([expected, expected])
      wrapper.unmount()
    }
  })
})

test('a horizontal list follows its direction', async () => {
  const { keys, highlightedValue } = await start({
    orientation: 'horizontal',
    dir: 'rtl',
    loop: true,
    pageSize: 2,
  })
  await keys('Home', 'ArrowRight', 'ArrowDown', 'PageUp')
  expect(highlightedValue.value).toBe('c')
})

test('objects keep their highlight and selection by key, and are found by their text', async () => {
  const make = (...names) => names.map((name) => ({ name }))
  const items = ref(make('Ann', 'Bo', 'Cy'))
  const { keys, getItemState } = await start({ items, getItemKey: (item) => item.name })
  await keys('b', 'Enter')
  items.value = make('Di', 'Cy', 'Ann', 'Bo')
  await nextTick()
  expect(getItemState({ name: 'Bo' })).toEqual({
    highlighted: true,
    selected: true,
    disabled: false,
    index: 3,
  })
  expect(document.getElementById($('ul').getAttribute('aria-activedescendant')).textContent).toBe('Bo')
})

test('items that stand for nothing have ids of their own, and can be picked', async () => {
  const list = await start({ items: [undefined, null, NaN] })
  expect(new Set($$('li').map(({ id }) => id)).size).toBe(3)
  await click($$('li')[2])
  expect([list.selectedValues.value, $('ul').getAttribute('aria-activedescendant')]).toEqual([
    [NaN],
    $$('li')[2].id,
  ])
})

test('duplicates warn, and the keys get past them', async () => {
  const { keys, highlightedValue } = await start({ items: ['a', 'b', 'a', 'c'] })
  await keys('Home', 'ArrowDown', 'ArrowDown')
  expect(highlightedValue.value).toBe('c')
  expect(takeWarnings()).toEqual([expect.stringContaining('useList() was given duplicate items')])
})

test('whatever the keys and items, the highlight is on an item and nothing disabled is selected', async () => {
  const key = fc.constantFrom(
    'ArrowDown',
    'ArrowUp',
    'Home',
    'End',
    'PageDown',
    'Enter',
    'Shift+ArrowDown',
    'Shift+Home',
    'Ctrl+a',
    'b',
  )
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(key, fc.shuffledSubarray(LETTERS)), { size: '+1', maxLength: 25 }),
      fc.subarray(LETTERS),
      async (steps, disabled) => {
        const items = ref(LETTERS)
        const list = await start({
          items,
          selectionMode: 'multiple',
          isItemDisabled: (item) => disabled.includes(item),
        })
        for (const step of steps) {
          if (Array.isArray(step)) items.value = step
          await list.keys(Array.isArray(step) ? 'Shift' : step)
          const highlighted = list.highlightedValue.value
          expect($$('[data-highlighted]').map((each) => each.textContent)).toEqual(
            highlighted ? [highlighted] : [],
          )
          expect($('ul').getAttribute('aria-activedescendant')).toBe($('[data-highlighted]')?.id ?? null)
          expect(list.selectedValues.value.filter((item) => disabled.includes(item))).toEqual([])
        }
        list.wrapper.unmount()
      },
    ),
    { seed: 2026, numRuns: 40 },
  )
})

test.each(['activeDescendant', 'DOM'])(
  'with useListItem and %s focus, a move or a pick re-renders only the items that change',
  async (focusManagement) => {
    const rendered = []
    const Row = {
      props: ['item'],
      setup: (props) => useListItem({ item: () => props.item }),
      updated() {
        rendered.push(this.item)
      },
      template: '<li v-bind="getRootProps()" />',
    }
    await render(
      '<ul v-bind="getRootProps()"><Row v-for="item in items" :key="item" :item /></ul>',
      () => ({ items: LETTERS, ...useList({ items: LETTERS, focusManagement }) }),
      { components: { Row } },
    )
    $('ul').focus()
    await nextTick()
    rendered.length = 0
    await press('End')
    await press('Enter')
    expect(rendered).toEqual(['a', 'e', 'e'])
  },
)

describe('selectionFollowsFocus', () => {
  test('selects what keys move to, but not what is disabled, entered or set by code', async () => {
    const onItemPress = vi.fn()
    const isItemDisabled = (item) => item === 'c'
    const { keys, selectedValues, setHighlightedValue } = await start({
      selectionFollowsFocus: true,
      isItemDisabled,
      onItemPress,
    })
    $('ul').focus()
    expect(selectedValues.value).toEqual([])
    for (const [key, selected] of [
      ['ArrowDown', 'b'],
      ['ArrowDown', 'b'],
      ['End', 'e'],
      ['d', 'd'],
    ]) {
      await keys(key)
      expect(selectedValues.value).toEqual([selected])
    }
    setHighlightedValue('a')
    expect([selectedValues.value, onItemPress.mock.calls]).toEqual([['d'], []])
  })

  test('replaces a multiple selection, which Shift then extends', async () => {
    const { keys, selectedValues } = await start({
      selectionFollowsFocus: true,
      selectionMode: 'multiple',
      defaultSelectedValues: ['a', 'e'],
    })
    $('ul').focus()
    await keys('ArrowDown', 'Shift+ArrowDown')
    expect(selectedValues.value).toEqual(['b', 'c'])
  })
})

test.each(['none', 'single', 'multiple'])(
  'onItemPress hears every pick of an enabled item, in mode %s',
  async (selectionMode) => {
    const presses = []
    const onItemPress = (item, { reason }) => presses.push(`${item} ${reason}`)
    const { keys } = await start({ selectionMode, onItemPress, isItemDisabled: (item) => item === 'b' })
    await click('li')
    await keys('Enter', ' ', 'ArrowDown', 'Enter')
    await click($$('li')[1])
    expect(presses).toEqual(['a pointer', 'a keyboard', 'a keyboard'])
  },
)

test('cancel() in onItemPress leaves the selection', async () => {
  const { selectedValues } = await start({ onItemPress: (_, { cancel }) => cancel() })
  await click('li')
  expect(selectedValues.value).toEqual([])
})

test('setHighlightedValue goes by key, reports the move, and clears for null or a stranger', async () => {
  const moves = []
  const { setHighlightedValue, highlightedValue } = await start({
    items: [{ name: 'Ann' }, { name: 'Bo' }],
    getItemKey: ({ name }) => name,
    onHighlightChange: (item, { reason, index }) => moves.push([item?.name, reason, index]),
  })
  for (const item of [{ name: 'Bo' }, null, { name: 'Ann' }, { name: 'Cy' }]) setHighlightedValue(item)
  expect(highlightedValue.value).toBeNull()
  expect(moves).toEqual([
    ['Bo', 'none', 1],
    [undefined, 'none', -1],
    ['Ann', 'none', 0],
    [undefined, 'none', -1],
  ])
})

test.each([
  ['ArrowDown', { metaKey: true, shiftKey: true }, []],
  ['ArrowDown', { ctrlKey: true }, []],
  ['PageDown', { ctrlKey: true, shiftKey: true }, []],
  ['Enter', { metaKey: true }, []],
  ['A', { ctrlKey: true, shiftKey: true }, []],
  ['d', { altKey: true }, []],
  ['End', { ctrlKey: true, shiftKey: true }, LETTERS],
  [' ', { ctrlKey: true }, ['a']],
])('"%s" with %j selects %j, and is otherwise left alone', async (key, modifiers, selected) => {
  const { selectedValues } = await start({ selectionMode: 'multiple' })
  $('ul').focus()
  const isLeft = $('ul').dispatchEvent(new KeyboardEvent('keydown', { key, ...modifiers, cancelable: true }))
  expect([selectedValues.value, isLeft]).toEqual([selected, !selected.length])
})
