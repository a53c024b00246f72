import { expect, test } from 'vitest'
import { chooseStop, stopsFor } from './snapPoints.js'

const SIZES = { drawer: 600, viewport: 800, rem: 16 }

test('stops are in order from the most open, with one at each place and none for nonsense', () => {
  expect(stopsFor(['10rem', 0.5, '400px', 1, 900, 'tall', 100], SIZES)).toEqual([
    { point: 900, offset: 0 },
    { point: '400px', offset: 200 },
    { point: '10rem', offset: 440 },
    { point: 100, offset: 500 },
  ])
})

const STOPS = [0, 200, 400, 600].map((offset) => ({ point: offset, offset }))

test.each([
  ['a slow release goes to the nearest', { to: 290, velocity: 0.1 }, 200],
  ['a short flick goes on to the next', { to: 20, velocity: 0.6, isSequential: true }, 200],
  ['a hard flick skips some', { to: 60, velocity: 3 }, 600],
  ['but not if it is sequential', { to: 60, velocity: 3, isSequential: true }, 200],
  ['a flick back undoes the swipe', { to: 150, velocity: -1 }, 0],
  ['a flick past the end stays there', { to: -20, velocity: -2 }, 0],
])('%s', (_, release, expected) => {
  expect(chooseStop(STOPS, { from: 0, isSequential: false, ...release }).offset).toBe(expected)
})
