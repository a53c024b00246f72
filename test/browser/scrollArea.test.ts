import { describe, expect, test } from 'vitest'
import { scrollArea } from '../helpers/layouts.js'
import * as user from './harness/user.js'

const ENGINE = { tags: ['engine'] }
const STYLE = `#area { width: 200px; height: 200px } #viewport { height: 100% }
  #y { width: 10px } #x { height: 10px } #thumb-x { height: 100% } [id^=thumb] { background: gray }`
const BLOCK = `<div id="block" :style="{ width: width + 'px', height: height + 'px' }" />`

async function start(markup, size = { width: 100, height: 800 }) {
  await user.css(STYLE)
  await user.mount(markup, ({ width, height }) => ({ width: ref(width), height: ref(height) }), size)
}
const expectScroll = (left, top) =>
  user
    .eventually(() =>
      [find('#viewport').scrollLeft, find('#viewport').scrollTop].map((at) => Math.round(at / 10) * 10 + 0),
    )
    .toEqual([left, top])
/** A thumb's distance from the left or top of its track, and its length. */
const expectThumb = (axis, ...expected) =>
  user
    .eventually((axis) => {
      const [start, size] = axis === 'x' ? ['left', 'width'] : ['top', 'height']
      const thumb = find(`#thumb-${axis}`) && boxOf(`#thumb-${axis}`)
      return thumb && [thumb[start] - boxOf(`#${axis}`)[start], thumb[size]].map(Math.round)
    }, axis)
    .toEqual(expected)
const wheel = async (target, x, y) => (await user.moveTo(target), user.chromium().page.mouse.wheel(x, y))
const expectEdges = (...edges) =>
  user
    .eventually(() =>
      find('#area')
        .getAttributeNames()
        .filter((name) => name.startsWith('data-overflow-'))
        .map((name) => name.slice(14))
        .sort(),
    )
    .toEqual(edges)

describe('the thumb', () => {
  test.each([
    ['a child', BLOCK],
    ['what overflows a child', `<div style="height: 10px">${BLOCK}</div>`],
  ])('follows %s as it grows and shrinks, and goes with the tab stop', ENGINE, async (_, content) => {
    await start(scrollArea(content))
    await expectThumb('y', 0, 50)
    expect(await user.run(() => [find('#viewport').clientWidth, find('#viewport').tabIndex])).toEqual([
      200, 0,
    ])
    await user.set({ height: 400 })
    await expectThumb('y', 0, 100)
    await user.set({ height: 100 })
    await user.expectGone('#y')
    await user.expectAttribute('#viewport', 'tabindex').toBe('-1')
    await user.set({ height: 90_000 })
    await expectThumb('y', 0, 16)
  })

  test('is dragged, past the ends and beside the track, and stops when let go', ENGINE, async () => {
    await start(`<input id="field" />${scrollArea(BLOCK, { viewport: 'style="scroll-behavior: smooth"' })}`)
    await user.focusOn('#field')
    await user.swipe('#thumb-y', { x: 80, y: 75 })
    await expectScroll(0, 300)
    await user.moveTo('#field')
    await user.expectStill(() => expectScroll(0, 300))
    await user.swipe('#thumb-y', { y: 200 })
    await expectThumb('y', 150, 50)
    await user.expectFocus('#field')
  })

  test.each([
    ['ltr', 1, 0],
    ['rtl', -1, 142],
  ])('lies and is dragged along x in %s, short of the corner', ENGINE, async (dir, sign, at) => {
    await start(scrollArea(BLOCK), { width: 800, height: 800 })
    await user.run((dir) => (find('#area').dir = dir), dir)
    await expectThumb('x', at, 48)
    await expectEdges('x-end', 'y-end')
    const [corner, bar] = [await user.box('#corner'), await user.box('#y')]
    expect([corner.left, corner.top, corner.width, corner.height]).toEqual([bar.left, bar.bottom, 10, 10])
    await user.swipe('#thumb-x', { x: sign * 71 })
    await expectScroll(sign * 300, 0)
    await expectThumb('x', 71, 48)
    await user.swipe('#thumb-x', { x: sign * 100 })
    await expectEdges('x-start', 'y-end')
  })

  test('is dragged by a finger, and keeps under the pointer in a scaled ancestor', async () => {
    await start(`<div style="scale: 0.5">${scrollArea(BLOCK)}</div>`)
    await user.swipe('#thumb-y', { y: 50 }, { by: 'touch' })
    await expectScroll(0, 400)
  })

  test('is not snapped until it is let go', async () => {
    await start(
      scrollArea('<div v-for="n in 4" style="height: 200px; scroll-snap-align: start" />', {
        viewport: 'style="scroll-snap-type: y mandatory"',
      }),
    )
    const letGo = await user.swipe('#thumb-y', { y: 40 }, { holds: true })
    await expectScroll(0, 160)
    await letGo()
    await user.eventually(() => find('#viewport').scrollTop % 200).toBe(0)
  })

  test('starts at the bottom of a reversed column', async () => {
    await start(
      scrollArea(BLOCK.replace('id=', 'style="flex: none" id='), {
        viewport: 'style="display: flex; flex-direction: column-reverse"',
      }),
    )
    await expectThumb('y', 150, 50)
    await expectEdges('y-start')
  })
})

test('a press on the track brings the thumb there', async () => {
  await start(scrollArea(BLOCK))
  await user.click('#y')
  await expectThumb('y', 75, 50)
})

test('the wheel on a track scrolls the content, and at its end the page', async () => {
  await start(`${scrollArea(BLOCK)}<div style="height: 2000px" />`)
  await wheel('#y', 0, 600)
  await expectScroll(0, 600)
  expect(await user.run(() => scrollY)).toBe(0)
  await user.pause(600)
  await wheel('#y', 0, 50)
  await user.eventually(() => scrollY).toBe(50)
})

test('the wheel on a track or the corner does as on the viewport: it is contained, and Shift turns it', async () => {
  const area = scrollArea(BLOCK, { viewport: 'style="overscroll-behavior-y: contain"' })
  await start(`${area}<div style="width: 3000px; height: 2000px" />`, { width: 400, height: 800 })
  await wheel('#corner', 0, 600)
  await expectScroll(0, 600)
  for (const target of ['#viewport', '#y', '#corner']) {
    await wheel(target, 0, 50)
    await user.expectStill(() => user.eventually(() => scrollY).toBe(0), 200)
  }
  await user.holding('Shift', () => wheel('#x', 0, 200))
  await expectScroll(200, 600)
  await user.pause(600)
  await wheel('#x', 50, 0)
  await user.eventually(() => scrollX).toBe(50)
})

test("attributes tell of hovering and of the user's scrolling, and children do not inherit the distances", async () => {
  await start(scrollArea(BLOCK))
  await user.run(() => (find('#viewport').scrollTop = 100))
  await expectEdges('y-end', 'y-start')
  await user.expectStill(() => user.expectAttribute('#area', 'data-scrolling').toBeNull())
  await user.clock.stop()
  await wheel('#area', 0, 100)
  await expectScroll(0, 200)
  for (const name of ['data-scrolling', 'data-hovering']) await user.expectAttribute('#y', name).toBe('')
  await user.moveTo({ x: 5, y: 5 })
  await user.clock.advance(600)
  for (const name of ['data-scrolling', 'data-hovering']) await user.expectAttribute('#y', name).toBeNull()
  expect(
    await user.run(() =>
      ['#viewport', '#block'].map((id) =>
        getComputedStyle(find(id)).getPropertyValue('--scroll-area-overflow-y-end'),
      ),
    ),
  ).toEqual(['400px', ''])
})

test('keys scroll it, and scrolling renders nothing', async () => {
  await start(
    `<button>Before</button>${scrollArea(
      `<ScrollAreaContent @vue:updated="log.push('content')">${BLOCK}</ScrollAreaContent>`,
      {
        root: `@vue:updated="log.push('root')"`,
        viewport: `@vue:updated="log.push('viewport')"`,
        bar: `@vue:updated="log.push('bar')"`,
      },
    )}`,
  )
  await expectThumb('y', 0, 50)
  await user.pause()
  await user.run(() => (log.length = 0))
  await user.focusOn('Before')
  await user.press('Tab', 'End')
  await expectThumb('y', 150, 50)
  await expectEdges('y-start')
  await user.expectLog()
})

test('a virtualiser works in it', async () => {
  await user.css(STYLE)
  const rows = `<div :style="{ position: 'relative', height: rows.getTotalSize() + 'px' }">
    <div v-for="row in rows.getVirtualItems()" :key="row.key" :style="{ position: 'absolute', top: row.start + 'px' }">Row {{ row.index }}</div></div>`
  await user.mount(scrollArea(rows, { viewport: 'ref="viewport"' }), () => {
    const viewport = ref()
    return {
      viewport,
      rows: useVirtualizer({
        count: 10_000,
        estimateSize: () => 20,
        getScrollElement: () => viewport.value?.$el,
      }),
    }
  })
  await user.swipe('#thumb-y', { y: 200 })
  await user.expectShown('Row 9999')
  await expectThumb('y', 184, 16)
})

test.each(['Popover', 'Menu'])('in a %s, a drag that ends outside closes nothing', async (family) => {
  await start(`<${family}Root><${family}Trigger>Open</${family}Trigger><${family}Positioner><${family}Popup style="width: auto">
    ${scrollArea(BLOCK)}</${family}Popup></${family}Positioner></${family}Root>`)
  await user.click('Open')
  await expectThumb('y', 0, 50)
  await user.swipe('#thumb-y', { x: 150, y: 75 })
  await user.expectToSettle(() => expectScroll(0, 300))
})
