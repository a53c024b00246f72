import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { foldText } from '../text/foldText.js'
import { indexItems } from '../collection/indexItems.js'
import { gridLayout } from './gridLayout.js'
import { lineLayout } from './lineLayout.js'
import { findTarget, navigate } from './navigate.js'
import { arrayOrder, filterOrder } from './order.js'
import { treeLayout } from './treeLayout.js'
import { Typeahead } from './Typeahead.js'

const numbers = (length) => Array.from({ length }, (_, index) => index)
const indexOrder = (length) => indexItems({ items: numbers(length) }, 'test')

/** Presses keys one after another, and returns the item that is current after each. `'-'` is a key left unhandled. */
function press(layout, current, keys, edge = 'stop') {
  return keys.split(' ').map((key) => {
    const moveTo = (target) => void (current = target)
    const event = { key: /^(Up|Down|Left|Right)$/.test(key) ? `Arrow${key}` : key }
    return navigate({ layout, edge, current, moveTo }, event) ? current : '-'
  })
}

test('moves agree with arithmetic', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.nat(),
      fc.boolean(),
      fc.integer({ min: 1, max: 12 }),
      (count, seed, loop, page) => {
        const from = seed % count
        const layout = lineLayout(indexOrder(count), { orientation: 'vertical', dir: 'ltr', pageSize: page })
        const go = (move) => findTarget({ layout, current: from, edge: loop ? 'wrap' : 'stop' }, move)
        const clamp = (index) => Math.max(0, Math.min(count - 1, index))
        const step = (by) => (loop ? (from + by + count) % count : clamp(from + by))
        expect(['first', 'last', 'next', 'previous', 'page-down', 'page-up'].map(go)).toEqual([
          0,
          count - 1,
          step(1),
          step(-1),
          clamp(from + page),
          clamp(from - page),
        ])
      },
    ),
    { seed: 2026 },
  )
})

test.each([
  ['  Éditer\n  le   texte', 'editer le texte'],
  ['Łódź Straße Ærø', 'lodz strasse aero'],
  ['İstanbul', 'istanbul'],
  ['Ёлка Йод', 'елка йод'],
  ['Άλφα', 'αλφα'],
  ['が', 'が'],
])('foldText(%j)', (text, folded) => expect(foldText(text)).toBe(folded))

test('typeahead builds words, cycles on one letter and forgets after a pause', () => {
  vi.useFakeTimers()
  const labels = ['Aardvark', 'Ant', 'Bee', 'Ape', 'Llama', 'Lion']
  const sequence = indexOrder(labels.length)
  const typeahead = new Typeahead((index) => labels[index])
  let at
  const type = (text) => {
    vi.advanceTimersByTime(501)
    for (const key of text)
      if (typeahead.accepts({ key })) at = typeahead.find(sequence, at, typeahead.add(key)) ?? at
    return labels[at]
  }
  expect(['ap', 'a', 'a', 'bbb', 'll', 'li', 'x', ' b'].map(type)).toEqual([
    'Ape',
    'Aardvark',
    'Ant',
    'Bee',
    'Llama',
    'Lion',
    'Lion',
    'Bee',
  ])
  expect(
    [{ ctrlKey: true }, { metaKey: true }, { ctrlKey: true, altKey: true }].map((keys) =>
      typeahead.accepts({ key: 'ł', ...keys }),
    ),
  ).toEqual([false, false, true])
})

describe('a line', () => {
  const line = (options) =>
    lineLayout(
      arrayOrder(() => ['a', 'b', 'c']),
      { orientation: 'horizontal', dir: 'ltr', ...options },
    )

  test.each([
    ['stop', ['c', 'c', 'c']],
    ['wrap', ['c', 'a', 'b']],
    ['exit', ['c', undefined, 'a']],
  ])('with the edge %s', (edge, visited) =>
    expect(press(line(), 'b', 'Right Right Right', edge)).toEqual(visited),
  )

  test('uses only the arrow keys of its orientation, and mirrors them right to left', () => {
    expect(press(line({ dir: 'rtl' }), 'a', 'Left Down Right')).toEqual(['b', '-', 'a'])
    expect(press(line({ orientation: 'both', dir: 'rtl' }), 'a', 'Left Down Right Up')).toEqual([
      'b',
      'c',
      'b',
      'a',
    ])
  })

  test('leaves the page keys to the browser unless it has a page size', () => {
    expect([{}, { pageSize: 5 }].flatMap((options) => press(line(options), 'a', 'PageDown'))).toEqual([
      '-',
      'c',
    ])
  })

  test.each(['altKey', 'ctrlKey', 'metaKey'])('leaves an arrow with %s to the browser', (modifier) => {
    const navigation = { layout: line(), edge: 'stop', current: 'a', moveTo: vi.fn() }
    expect(navigate(navigation, { key: 'ArrowRight', [modifier]: true })).toBe(false)
    expect(navigation.moveTo).not.toHaveBeenCalled()
  })

  test('goes on from the place of a removed item', () => {
    const from = (after) =>
      ['previous', 'next'].map((move) => findTarget({ layout: line(), edge: 'wrap', gap: { after } }, move))
    expect([from('a'), from(undefined)]).toEqual([
      ['a', 'b'],
      ['c', 'a'],
    ])
  })
})

describe('a grid', () => {
  const rows = [['a', 'b', 'c'], ['d', 'e', 'f'], ['g']]
  const rowAt = (key, offset) => rows[rows.findIndex((row) => row.includes(key)) + offset] ?? []
  const grid = (options) =>
    gridLayout(
      arrayOrder(() => rows.flat()),
      { dir: 'ltr', rowAt, ...options },
    )

  test('keeps its column, and lands on the last cell of a shorter row', () => {
    expect(press(grid(), 'b', 'Down Down Down Up Up Up')).toEqual(['e', 'g', 'g', 'd', 'a', 'a'])
  })

  test('moves sideways in reading order, across rows', () => {
    expect(press(grid(), 'c', 'Right Left End Home')).toEqual(['d', 'c', 'g', 'a'])
    expect(press(grid({ dir: 'rtl' }), 'c', 'Left')).toEqual(['d'])
  })

  test('moves by one cell where it does not know the row', () => {
    expect(press(grid(), undefined, 'Up')).toEqual(['g'])
    expect(press(grid({ rowAt: () => undefined }), 'b', 'Down')).toEqual(['c'])
  })
})

describe('a tree', () => {
  const parents = { src: undefined, dom: 'src', focus: 'dom', empty: 'src', readme: undefined }

  function tree(dir = 'ltr') {
    const expanded = { src: false, dom: false, empty: false }
    const isVisible = (key) => !parents[key] || (expanded[parents[key]] && isVisible(parents[key]))
    const layout = treeLayout(
      filterOrder(
        arrayOrder(() => Object.keys(parents)),
        isVisible,
      ),
      {
        dir,
        parentOf: (key) => parents[key],
        isExpanded: (key) => expanded[key],
        setExpanded: (key, isExpanded) => (expanded[key] = isExpanded),
      },
    )
    return { layout, expanded }
  }

  test('expands a branch, then enters it, and stays on a leaf', () => {
    const { layout, expanded } = tree()
    expect(press(layout, 'src', 'Down Up Right Right Right Right Right')).toEqual([
      'readme',
      'src',
      'src',
      'dom',
      'dom',
      'focus',
      'focus',
    ])
    expect(expanded).toEqual({ src: true, dom: true, empty: false })
  })

  test('goes to the parent, then collapses it, and stays on a root', () => {
    const { layout, expanded } = tree()
    Object.assign(expanded, { src: true, dom: true })
    expect(press(layout, 'focus', 'Left Left Left Left Left', 'wrap')).toEqual([
      'dom',
      'dom',
      'src',
      'src',
      'src',
    ])
    expect(expanded).toEqual({ src: false, dom: false, empty: false })
  })

  test('does not enter a branch that has no children, and mirrors its keys right to left', () => {
    const { layout, expanded } = tree('rtl')
    expanded.src = true
    expect(press(layout, 'empty', 'Left Left')).toEqual(['empty', 'empty'])
    expect(expanded.empty).toBe(true)
  })
})
