// @module-tag shared
// @module-tag new-page
import { beforeEach, describe, expect, test } from 'vitest'
import { scrollArea } from '../../helpers/layouts.js'
import { items, menu } from '../harness/markup.js'
import * as user from '../harness/user.js'

const { box, chromium, click, eventually, expectGone, expectShown, expectStill, mount, moveTo, press, run } =
  user

/** The number of elements whose styles the browser recalculates during an action. */
async function countRestyled(action) {
  const { page } = chromium()
  const browser = page.context().browser()
  await browser.startTracing(page, { categories: ['devtools.timeline'] })
  await action()
  await user.pause()
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  return traceEvents
    .filter(({ name }) => name === 'UpdateLayoutTree')
    .reduce((sum, { args }) => sum + (args.elementCount ?? 0), 0)
}

describe.each(['', 'html { scrollbar-gutter: stable }', 'html { scrollbar-width: none }'])(
  'on a page of 20,000 elements, with "%s"',
  (rule) => {
    beforeEach(async () => {
      await user.css(rule)
      await mount(`
      <div id="bar" style="position: fixed; inset: 0 0 auto"><MenuParts :root="{ modal: true }" /></div>
      <p v-for="row in 2000"><i v-for="cell in 9">.</i></p>`)
      await run(() => scrollTo(0, 500))
      await user.focusOn('#trigger')
      await user.pause()
    })

    test('a modal menu restyles next to nothing', async () => {
      const restyled = await countRestyled(async () => {
        await press('Enter', 'ArrowDown')
        await user.expectFocus('Copy')
        // Chromium passes `pointer-events` to descendants without counting them as restyled, so check it
        // directly.
        expect(await run(() => getComputedStyle(all('i')[0]).pointerEvents)).toBe('auto')
        await press('Escape')
        await expectGone('#popup')
      })
      expect(restyled).toBeLessThan(100)
      const inherited = () => run(() => (document.body.style.fontStyle = 'italic'))
      expect(await countRestyled(inherited)).toBeGreaterThan(20_000)
    })

    const wheelOver = (target) => moveTo(target).then(() => chromium().page.mouse.wheel(0, 300))
    const dragScrollbar = () =>
      moveTo({ x: 893, y: 30 })
        .then(() => user.pause())
        .then(() => user.down())
        .then(() => moveTo({ x: 893, y: 400 }, 4))

    test.each([
      ['the wheel over the page', () => wheelOver({ x: 500, y: 400 })],
      ['the wheel over the menu', () => wheelOver('Copy')],
      ['a key that the menu leaves', () => press('Control+End')],
      ...(rule.includes('none') ? [] : [['its scrollbar', dragScrollbar]]),
    ])('%s does not scroll it, and nothing shifts', async (_, act) => {
      const { width } = await box('#bar')
      await press('Enter')
      await expectShown('#popup')
      await act()
      await user.pause(100)
      await expectStill(() => eventually(() => [scrollY, boxOf('#bar').width]).toEqual([500, width]), 200)
      await user.up()
    })
  },
)

test.each(['', 'z-index: 9'])(
  'under a modal menu, the wheel does not scroll a panel with "%s"',
  async (style) => {
    await mount(
      `<MenuParts :root="{ modal: true }" /><div id="panel" style="position: fixed; inset: 300px 0 0; overflow: auto; ${style}"><p style="height: 3000px" /></div>`,
    )
    await click('#trigger')
    await expectShown('#popup')
    await moveTo('#panel')
    await chromium().page.mouse.wheel(0, 200)
    await expectStill(() => eventually(() => find('#panel').scrollTop).toBe(0), 200)
    await press('Escape')
    await expectGone('#popup')
    await moveTo({ x: 300, y: 500 })
    await chromium().page.mouse.wheel(0, 200)
    await eventually(() => find('#panel').scrollTop).toBe(200)
  },
)

test('a tap on what stands above the page closes a modal menu and presses nothing', async () => {
  await mount(
    `<MenuParts :root="{ modal: true }" /><button id="under" style="position: fixed; top: 400px; z-index: 9" @click="log.push('under')">Under</button>`,
  )
  await user.tap('#trigger')
  await expectShown('#popup')
  await user.tap('#under')
  await user.expectLog('open:trigger-press', 'close:outside-press')
})

test.each([
  ['ltr', 'right', 'left'],
  ['rtl', 'left', 'right'],
])(
  'in a %s frame, a press at the %s is on its scrollbar, and one at the %s is outside',
  async (dir, scrollbar, content) => {
    await mount(menu(items('Cut')), undefined, { host: 'iframe' })
    await run((dir) => ((all('iframe')[0].id = 'frame'), (find('#trigger').ownerDocument.dir = dir)), dir)
    await click('#trigger')
    const frame = await box('#frame')
    const edge = (side) => ({ x: frame[side] + (side === 'left' ? 7 : -7), y: frame.top + 50 })
    await click(edge(scrollbar))
    await expectStill(() => expectShown('#popup'), 50)
    await click(edge(content))
    await expectGone('#popup')
  },
)

test('a press on the left scrollbar of a right-to-left box is no press outside', async () => {
  await mount(
    `${menu(items('Cut'))}<div id="box" dir="rtl" style="margin-top: 100px; height: 100px; overflow: auto"><p style="height: 900px" /></div>`,
  )
  await click('#trigger')
  const { left, top } = await box('#box')
  await click({ x: left + 7, y: top + 50 })
  await expectStill(() => expectShown('#popup'), 50)
})

test('a hundred scroll areas lay the page out a few times, and not each for itself', async () => {
  const { cdp } = chromium()
  const countLayouts = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value
  await cdp.send('Performance.enable')
  const before = await countLayouts()
  const area = scrollArea('<p style="height: 90px" />', { viewport: 'style="height: 30px"' })
  await mount(`<div v-for="n in 100">${area}</div>`)
  await eventually(() => all('#thumb-y[style*=translate]').length).toBe(100)
  expect((await countLayouts()) - before).toBeLessThan(20)
  await cdp.send('Performance.disable')
})
