import fc from 'fast-check'
import { expect, test } from 'vitest'
import { moveThumb } from './moveThumb.js'

const rules = (collision, gap = 0, fixed = -1) => ({
  min: 0,
  max: 100,
  gap,
  collision,
  isFixed: (index) => index === fixed,
})

test.each([
  ['push', 10, -1, [80, 90, 100], 0],
  ['push', 10, 2, [40, 50, 60], 0],
  ['swap', 10, -1, [40, 60, 95], 2],
  ['swap', 10, 2, [40, 50, 60], 1],
  ['none', 10, -1, [30, 40, 60], 0],
])(
  '%s, with a gap of %i and thumb %i disabled, sends the first towards 95',
  (collision, gap, fixed, values, index) => {
    expect(moveThumb([20, 40, 60], 0, 95, rules(collision, gap, fixed))).toEqual({ values, index })
  },
)

test('whatever moves, values stay in order, apart and within the limits, and a disabled one stays', () => {
  const places = fc.uniqueArray(fc.integer({ min: 0, max: 20 }), { minLength: 1, maxLength: 5 })
  const property = fc.property(
    places,
    fc.nat(),
    fc.nat(5),
    fc.integer({ min: -50, max: 150 }),
    fc.nat(5),
    fc.constantFrom('push', 'swap', 'none'),
    (places, pick, fixed, target, gap, collision) => {
      const before = places.map((place) => place * 5).sort((a, b) => a - b)
      const index = pick % before.length
      fc.pre(index !== fixed)
      const { values } = moveThumb(before, index, target, rules(collision, gap, fixed))
      expect(values).toHaveLength(before.length)
      expect(values.every((value, at) => value >= (at ? values[at - 1] + gap : 0) && value <= 100)).toBe(true)
      expect(values[fixed]).toBe(before[fixed])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
