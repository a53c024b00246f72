import { computePosition, offset } from '@floating-ui/vue'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { avoidCollisions } from './avoidCollisions.js'
import { toPlacement } from './placement.js'

const SCREEN = { x: 0, y: 0, width: 400, height: 300 }
const RUNS = { seed: 2026, numRuns: 500 }

const between = (min, max) => fc.integer({ min, max })
const anchors = fc.record({
  x: between(0, 340),
  y: between(0, 270),
  width: between(0, 60),
  height: between(0, 30),
})
const wishes = fc.record({
  side: fc.constantFrom('top', 'right', 'bottom', 'left'),
  align: fc.constantFrom('start', 'center', 'end'),
  rtl: fc.boolean(),
  gap: between(0, 10),
})

const place = (anchor, popup, { rtl, gap = 0, ...rules }) =>
  computePosition(document.body, document.body, {
    placement: toPlacement(rules.side, rules.align),
    middleware: [
      offset(gap),
      ...avoidCollisions({ ...rules, bounds: { padding: { top: 0, right: 0, bottom: 0, left: 0 } } }),
    ],
    platform: {
      getElementRects: () => ({ reference: anchor, floating: { x: 0, y: 0, ...popup } }),
      getClippingRect: () => SCREEN,
      isRTL: () => rtl,
      isElement: (node) => !!node,
    },
  })

const marginOf = ({ x, y }, { width, height }) => Math.min(x, y, 400 - x - width, 300 - y - height)

test('where some side has room, it is in bounds and clear of its anchor', async () => {
  const popups = fc.record({ width: between(70, 150), height: between(40, 120) })
  await fc.assert(
    fc.asyncProperty(anchors, popups, wishes, async (anchor, popup, wish) => {
      const { x, y } = await place(anchor, popup, wish)
      const gaps = [
        anchor.x - x - popup.width,
        x - anchor.x - anchor.width,
        anchor.y - y - popup.height,
        y - anchor.y - anchor.height,
      ]
      expect(marginOf({ x, y }, popup)).toBeGreaterThanOrEqual(0)
      expect(Math.max(...gaps)).toBe(wish.gap)
    }),
    RUNS,
  )
})

test.each([{ mayOverlap: true }, { avoidance: { side: 'shift' } }])(
  'with %j, it is always wholly in bounds',
  async (rules) => {
    const popups = fc.record({ width: between(1, 400), height: between(1, 300) })
    await fc.assert(
      fc.asyncProperty(anchors, popups, wishes, async (anchor, popup, wish) => {
        expect(marginOf(await place(anchor, popup, { ...wish, ...rules }), popup)).toBeGreaterThanOrEqual(0)
      }),
      RUNS,
    )
  },
)

test('at an edge, it aligns with the other end of its anchor before it shifts', async () => {
  const at = (x) =>
    place({ x, y: 0, width: 40, height: 20 }, { width: 100, height: 50 }, { side: 'bottom', align: 'start' })
  expect([await at(300), await at(340)]).toMatchObject([
    { x: 300, placement: 'bottom-start' },
    { x: 280, placement: 'bottom-end' },
  ])
})
