import { computePosition, flip, offset, shift } from '@floating-ui/vue'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fit } from './fit.js'

const bounds = { x: 0, y: 0, width: 400, height: 300 }
const between = (min, max) => fc.integer({ min, max })
const anchor = fc.record({
  x: between(0, 340),
  y: between(0, 270),
  width: between(0, 60),
  height: between(0, 30),
})
const wish = fc.record({
  side: fc.constantFrom('top', 'right', 'bottom', 'left'),
  align: fc.constantFrom('start', 'center', 'end'),
  rtl: fc.boolean(),
  gap: between(0, 10),
  slide: between(-5, 5),
})
const RUNS = { seed: 2026, numRuns: 1000 }

test("where some side has room, it agrees with Floating UI's own middleware", async () => {
  const popup = fc.record({ width: between(70, 150), height: between(40, 120) })
  await fc.assert(
    fc.asyncProperty(anchor, popup, wish, async (anchor, popup, wish) => {
      const ours = fit(anchor, popup, bounds, wish)
      const theirs = await computePosition(document.body, document.body, {
        placement: ours.align === 'center' ? wish.side : `${wish.side}-${ours.align}`,
        middleware: [
          offset({ mainAxis: wish.gap, crossAxis: wish.slide, alignmentAxis: wish.slide }),
          flip({
            crossAxis: false,
            flipAlignment: false,
            fallbackPlacements: [
              { top: 'bottom', bottom: 'top', left: 'right', right: 'left' }[wish.side] +
                (ours.align === 'center' ? '' : `-${ours.align}`),
            ],
          }),
          shift(),
        ],
        platform: {
          getElementRects: () => ({ reference: anchor, floating: { x: 0, y: 0, ...popup } }),
          getClippingRect: () => bounds,
          isRTL: () => wish.rtl,
          isElement: (node) => !!node,
        },
      })
      expect([ours.x, ours.y, ours.side]).toEqual([
        expect.closeTo(theirs.x),
        expect.closeTo(theirs.y),
        theirs.placement.split('-')[0],
      ])
    }),
    RUNS,
  )
})

test('one that may overlap its anchor is always wholly in bounds', () => {
  fc.assert(
    fc.property(
      anchor,
      fc.record({ width: between(1, 400), height: between(1, 300) }),
      wish,
      (anchor, popup, wish) => {
        const { x, y } = fit(anchor, popup, bounds, { ...wish, overlap: true })
        expect(Math.min(x, y, 400 - x - popup.width, 300 - y - popup.height)).toBeGreaterThanOrEqual(0)
      },
    ),
    RUNS,
  )
})

test('at an edge, it aligns with the other end of its anchor before it shifts', () => {
  const at = (x) =>
    fit({ x, y: 0, width: 40, height: 20 }, { width: 100, height: 50 }, bounds, {
      side: 'bottom',
      align: 'start',
      gap: 0,
      slide: 0,
    })
  expect([at(300), at(340)]).toMatchObject([
    { x: 300, align: 'start' },
    { x: 280, align: 'end' },
  ])
})
