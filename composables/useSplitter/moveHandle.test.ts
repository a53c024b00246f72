// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { moveHandle, rangeOf } from './moveHandle.js'
import { parseSize, scalePercentages, sum, writeSize } from './sizes.js'

const RANDOM = { seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 1000) }
const EPSILON = 1e-6

const pixels = (max) => fc.nat(max * 8).map((eighths) => eighths / 8)

const panel = fc
  .record({
    min: pixels(200),
    slack: pixels(300),
    headroom: fc.option(pixels(300), { nil: Infinity }),
    collapsedShare: fc.option(fc.constantFrom(0, 0.25, 1), { nil: undefined }),
    isCollapsed: fc.boolean(),
  })
  .map(({ min, slack, headroom, collapsedShare, isCollapsed }) => {
    const collapsedSize = collapsedShare === undefined ? undefined : min * collapsedShare
    const isShut = isCollapsed && collapsedSize !== undefined
    return {
      size: isShut ? collapsedSize : min + slack,
      min,
      max: min + slack + headroom,
      collapsedSize,
      isCollapsed: isShut,
    }
  })

const panels = fc.array(panel, { minLength: 2, maxLength: 6 })
const delta = fc.oneof(
  pixels(1000),
  pixels(1000).map((each) => -each),
  fc.constantFrom(Infinity, -Infinity),
)
const moves = fc.array(fc.record({ handle: fc.nat(), delta }), { minLength: 1, maxLength: 10 })

test('after any moves, the sizes fill the room and keep their limits', () => {
  fc.assert(
    fc.property(panels, moves, (extents, moves) => {
      const room = sum(extents.map(({ size }) => size))
      for (const { handle, delta } of moves) {
        const { sizes, expands } = moveHandle(extents, handle % (extents.length - 1), delta)
        extents = extents.map((each, index) => ({
          ...each,
          size: sizes[index],
          isCollapsed: each.isCollapsed && index !== expands,
        }))
        expect(sum(sizes)).toBeCloseTo(room, 6)
        for (const { size, min, max, collapsedSize, isCollapsed } of extents)
          expect(isCollapsed ? size === collapsedSize : size >= min - EPSILON && size <= max + EPSILON).toBe(
            true,
          )
      }
    }),
    RANDOM,
  )
})

test('a handle follows the pointer, unless a limit stops it, and its panel stays in the range that it tells', () => {
  fc.assert(
    fc.property(panels, fc.nat(), delta, (extents, handle, delta) => {
      const index = handle % (extents.length - 1)
      const { sizes, expands, collapses } = moveHandle(extents, index, delta)
      const moved = sum(sizes.slice(0, index + 1)) - sum(extents.slice(0, index + 1).map(({ size }) => size))
      const { min, max } = rangeOf(extents, index)
      expect(sizes[index] >= min - EPSILON && sizes[index] <= max + EPSILON).toBe(true)
      if (collapses !== undefined)
        expect(extents.some((each, other) => other !== collapses && !each.isCollapsed)).toBe(true)
      if (expands !== undefined || Math.abs(moved - delta) < EPSILON) return
      expect(Math.abs(moved)).toBeLessThan(Math.abs(delta))
      const [grower, shrinker] = delta > 0 ? [index, index + 1] : [index + 1, index]
      const isAt = (each, limit) =>
        extents[each].isCollapsed || Math.abs(sizes[each] - extents[each][limit]) < EPSILON
      expect(isAt(grower, 'max') || isAt(shrinker, 'min')).toBe(true)
    }),
    RANDOM,
  )
})

test('scaling changes only percentages, by the given total, in proportion', () => {
  const sizes = ['10%', '200px', '30%', '5%'].map(parseSize)
  expect(scalePercentages(sizes, (index) => index < 3, 20).map(writeSize)).toEqual([
    '15%',
    '200px',
    '45%',
    '5%',
  ])
})
