// @module-tag shared
// @module-tag engine
import { expect, test } from 'vitest'
import { dialog } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, mount, moveTo, press, run } = user

const nextTest = () => user.startAfresh({ mayReuse: true })
const isReused = () => run(() => window.reuse.isReused)

/** Does what tests commonly do, and returns the events and the focus rings that the page saw. */
async function traceOfInput() {
  await mount(`<button id="a">A</button> <button id="b" @mousedown.prevent>B</button> <input id="c" />`)
  await moveTo({ x: 600, y: 50 })
  await run(() => {
    const pointer = ['over', 'enter', 'down', 'up', 'out', 'leave'].flatMap((name) => [
      `pointer${name}`,
      `mouse${name}`,
    ])
    for (const type of [...pointer, 'click', 'focusin', 'focusout', 'keydown', 'input'])
      addEventListener(
        type,
        ({ target, relatedTarget }) => log.push(`${type} ${target.id} ${relatedTarget?.id}`),
        true,
      )
  })
  const logRing = () => run(() => log.push(`ring: ${focused().matches(':focus-visible')}`))
  await user.focusOn('#a')
  await logRing()
  await click('#b')
  await user.focusOn('#b')
  await logRing()
  await click('#a')
  await logRing()
  // A change of layout makes the browser look again at what is under the pointer.
  await run(() => void document.body.append(document.createElement('hr')))
  await user.pause(50)
  await press('Tab', 'Tab', 'x')
  return run(() => log)
}

test('input has the same effects in a reset page as in a loaded page', { tags: 'new-page' }, async () => {
  const inLoadedPage = await traceOfInput()
  expect(inLoadedPage).toContain('pointerout b a')
  await click('#a')
  await nextTest()
  expect(await isReused()).toBe(true)
  expect(await traceOfInput()).toEqual(inLoadedPage)
})

test('a reset leaves nothing of the last test', async () => {
  const describePage = () =>
    run(() => [
      document.documentElement.outerHTML,
      scrollY,
      focused().localName,
      log,
      typeof window.extra,
      typeof window.CSS.escape,
    ])
  const before = await describePage()
  await mount(`${dialog('Edit')}<p style="height: 3000px" />`)
  await click('Open Edit')
  await run(() => {
    const report = () => window.log.push('left over')
    const eachFrame = () => (report(), requestAnimationFrame(eachFrame))
    eachFrame()
    setInterval(report, 1)
    addEventListener('keydown', report)
    scrollTo(0, 100)
    window.extra = CSS.escape = 1
  })
  await nextTest()
  await press('a')
  await user.pause(20)
  expect(await isReused()).toBe(true)
  expect(await describePage()).toEqual(before)
})

test.each([
  ['a new address', () => void (location.hash = 'away')],
  ['a registered CSS property', () => CSS.registerProperty({ name: '--it', inherits: false })],
  ['a property that cannot be restored', () => void Object.defineProperty(navigator, 'it', { value: 1 })],
])('after %s, the page is loaded again', async (_, change) => {
  await run(change)
  await nextTest()
  expect(await run(() => [window.reuse.isReused, location.hash, 'it' in navigator])).toEqual([
    false,
    '',
    false,
  ])
})
