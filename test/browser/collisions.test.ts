// @module-tag shared
import { describe, expect, test } from 'vitest'
import { buttonMenus, cards, contextMenus } from './harness/families.js'
import { items, menu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, eventually, expectAttribute, expectStill, expectToSettle, mount, run } = user

const offsets = () => {
  const [trigger, popup] = [boxOf('#trigger'), boxOf('#popup')]
  return [popup.left - trigger.left, popup.top - trigger.top].map((length) => Math.round(length) + 0)
}
/** A trigger of 60 by 20 at 300, 200, and a popup of 160 by 90. */
const SIZED =
  '#trigger { display: block; box-sizing: border-box; width: 60px; height: 20px; margin: 100px } #popup { height: 90px }'

const within = (x, y, width, height) =>
  `collisionPadding: 0, collisionBoundary: ${JSON.stringify({ x, y, width, height }).replaceAll('"', '')}`
const LOW = within(0, 0, 800, 250)
const FLAT = within(0, 150, 800, 120)
const NARROW = within(0, 0, 400, 600)

describe.each([buttonMenus[0], buttonMenus[1], cards[0], cards[1]])('$name', ({ name, open }) => {
  async function start(place, setup, around = (subject) => subject) {
    await user.css(SIZED)
    await mount(around(`<${name} :place="{ ${place} }" />`), setup)
    await open()
  }

  test.each([
    [LOW, '{}', [-50, -90], 'top', 'center'],
    [LOW, `{ side: 'shift' }`, [-50, -40], 'bottom', 'center'],
    [LOW, `{ side: 'none' }`, [-50, 20], 'bottom', 'center'],
    [`${NARROW}, align: 'start'`, '{}', [-100, 20], 'bottom', 'end'],
    [`${NARROW}, align: 'start'`, `{ side: 'none' }`, [-100, 20], 'bottom', 'end'],
    [`${NARROW}, align: 'start'`, `{ align: 'shift' }`, [-60, 20], 'bottom', 'start'],
    [`${NARROW}, align: 'start'`, `{ align: 'none' }`, [0, 20], 'bottom', 'start'],
    [FLAT, '{}', [-50, 20], 'bottom', 'center'],
    [FLAT, `{ fallbackAxisSide: 'end' }`, [60, -35], 'right', 'center'],
    [FLAT, `{ fallbackAxisSide: 'start' }`, [-160, -35], 'left', 'center'],
    [`${within(240, 0, 200, 600)}, side: 'right'`, '{}', [-50, 20], 'bottom', 'center'],
    [
      `${within(240, 0, 200, 600)}, side: 'right'`,
      `{ fallbackAxisSide: 'none' }`,
      [60, -35],
      'right',
      'center',
    ],
  ])('with %s, collisionAvoidance %s', async (place, avoidance, expected, side, align) => {
    await start(`${place}, collisionAvoidance: ${avoidance}`)
    await eventually(offsets).toEqual(expected)
    await expectAttribute('#popup', 'data-side').toBe(side)
    await expectAttribute('#popup', 'data-align').toBe(align)
  })

  test('offset functions get the side that it ends on, and both sizes', async () => {
    await start(
      `${LOW}, align: 'start', sideOffset: ({ side }) => (side === 'top' ? 7 : 0), alignOffset: (data) => (seen.data = data).anchor.width / 2`,
      () => ({ seen: {} }),
    )
    await eventually(offsets).toEqual([30, -97])
    expect(await run(() => state.seen.data)).toEqual({
      side: 'top',
      align: 'start',
      anchor: { width: 60, height: 20 },
      positioner: { width: 160, height: 90 },
    })
    expect(await run(() => getComputedStyle(find('#popup')).getPropertyValue('--transform-origin'))).toBe(
      '0px calc(100% + 7px)',
    )
  })

  test.each(['() => gap.value', '({ anchor }) => anchor.height + gap.value - 20', '() => () => gap.value'])(
    'it follows the state that `%s` reads',
    async (offset) => {
      await start(`sideOffset: ${offset}`, () => ({ gap: Vue.reactive({ value: 4 }) }))
      await eventually(offsets).toEqual([-50, 24])
      await run(() => void (state.gap.value = 12))
      await eventually(offsets).toEqual([-50, 32])
    },
  )

  test('an alignOffset may take it past the end of its anchor', async () => {
    await start(`align: 'start', alignOffset: 100`)
    await eventually(offsets).toEqual([100, 20])
  })

  test('with disableAnchorTracking it stays while its anchor moves, and still fits its own content', async () => {
    await start(
      'disableAnchorTracking: true',
      undefined,
      (subject) =>
        `<div id="scroller" style="height: 300px; overflow: auto">${subject}<div style="height: 900px" /></div>`,
    )
    const before = await box('#popup')
    await run(() => {
      find('#scroller').scrollTop = 4
      Object.assign(find('#trigger').style, { marginLeft: '104px', width: '68px' })
    })
    await expectStill(async () => expect(await box('#popup')).toEqual(before), 100)
    await run(() => void (find('#popup').style.width = '100px'))
    await eventually(offsets).toEqual([-16, 20])
  })
})

describe('cut short by --available-height', { tags: 'engine' }, () => {
  const SCROLLING = '#popup { max-height: var(--available-height); overflow: auto }'
  const height = () => boxOf('#popup').height

  test('a popup that grows moves to the side with more room, and stays there', async () => {
    await user.css(`${SCROLLING} #trigger { position: fixed; bottom: 60px }`)
    await mount(menu('<MenuItem v-for="n in count" :key="n">{{ n }}</MenuItem>'), () => ({ count: ref(1) }))
    await click('#trigger')
    await expectAttribute('#popup', 'data-side').toBe('bottom')
    await user.set({ count: 10 })
    await expectToSettle(() => eventually(height).toBe(300), 100)
    await user.set({ count: 100 })
    await eventually(() => Math.round(boxOf('#popup').top)).toBe(5)
    await expectStill(() => expectAttribute('#popup', 'data-side').toBe('top'), 100)
  })

  test.each(['top', 'bottom'])(
    'one that may shift over its anchor has the whole height on the %s',
    async (side) => {
      await user.css(`${SIZED} ${SCROLLING} #popup#popup { height: 900px }`)
      await mount(
        `<MenuParts :place="{ ${within(0, 50, 800, 300)}, side: '${side}', collisionAvoidance: { side: 'shift' } }" />`,
      )
      await click('#trigger')
      await eventually(() => [boxOf('#popup').top, boxOf('#popup').height]).toEqual([50, 300])
    },
  )
})

test(
  'scrollbars that its own overflow brings do not flip it back and forth',
  { tags: 'engine' },
  async () => {
    await user.css(
      'body { width: 100vw; height: 100vh } #trigger { position: fixed; right: calc(var(--room) * 1px) }',
    )
    await mount(menu(items('Cut'), { place: 'side="right" :collision-padding="0"' }))
    await run(() => document.body.style.setProperty('--room', 170))
    await click('#trigger')
    for (const room of [162, 161, 160, 159, 150]) {
      await run((room) => document.body.style.setProperty('--room', room), room)
      await user.pause(50)
      const side = await run(() => find('#popup').dataset.side)
      await expectStill(() => expectAttribute('#popup', 'data-side').toBe(side), 100)
    }
    await expectAttribute('#popup', 'data-side').toBe('left')
  },
)

describe.each(contextMenus)('$name', ({ name, open }) => {
  test.each([
    ['{}', 50],
    [`{ side: 'flip' }`, 20],
  ])('where neither side has room, collisionAvoidance %s', async (avoidance, top) => {
    await mount(`<${name} :place="{ ${within(0, 50, 800, 100)}, collisionAvoidance: ${avoidance} }" />`)
    await open()
    await eventually(() => boxOf('#popup').top).toBe(top)
  })

  test('it is placed when it opens again at the same point', async () => {
    await mount(`<${name} />`)
    for (let round = 0; round < 2; round++) {
      await click({ x: 260, y: 115 }, 'right')
      await eventually(() => find('#popup') && [boxOf('#popup').left, boxOf('#popup').top]).toEqual([
        260, 115,
      ])
      await click({ x: 259, y: 114 })
      await user.expectGone('#popup')
    }
  })
})
