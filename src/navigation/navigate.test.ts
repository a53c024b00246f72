import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { foldText } from '../text/foldText.js'
import { indexItems } from '../collection/indexItems.js'
import { findTarget } from './order.js'
import { findByLetters, Typeahead } from './Typeahead.js'

const indexOrder = (length, getItemLabel) =>
  indexItems({ items: Array.from({ length }, (_, index) => index), getItemLabel }, 'test').order

test('moves agree with arithmetic', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.nat(),
      fc.boolean(),
      fc.integer({ min: 1, max: 12 }),
      (count, seed, loop, page) => {
        const from = seed % count
        const go = (move) => findTarget(indexOrder(count, String), from, move, loop, page)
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
  const sequence = indexOrder(labels.length, (index) => labels[index])
  const typeahead = new Typeahead()
  let at
  const type = (text) => {
    vi.advanceTimersByTime(501)
    for (const key of text)
      if (typeahead.accepts({ key })) at = findByLetters(sequence, at, typeahead.add(key)) ?? at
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
