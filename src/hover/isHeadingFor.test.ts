import { expect, test } from 'vitest'
import { isHeadingFor } from './isHeadingFor.js'

test.each([
  ['straight at it', 50, 0, true],
  ['at its far corner', 50, 48, true],
  ['past its corner', 50, 70, false],
  ['along it', 0, 20, false],
  ['away from it', -10, 0, false],
  ['out of its other side', 250, 10, false],
])('%s', (_, clientX, clientY, expected) => {
  expect(
    isHeadingFor(
      { left: 100, right: 200, top: -10, bottom: 100 },
      { clientX: 0, clientY: 0 },
      { clientX, clientY },
    ),
  ).toBe(expected)
})
