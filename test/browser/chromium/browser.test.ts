// @module-tag shared
import { describe, expect, test } from 'vitest'
import { contextMenus, popups } from '../harness/families.js'
import { items, menu } from '../harness/markup.js'
import * as user from '../harness/user.js'

const { chromium, click, expectFocus, expectGone, mount, press, run } = user

test.each(popups)('$name shows in a fullscreen element', async ({ name, open, hasItems }) => {
  await mount(
    `<div id="stage" style="padding: 200px"><button @click="$event.target.parentNode.requestFullscreen()">Full</button><${name} @pick="log.push($event)" /></div>`,
  )
  await click('Full')
  await user.eventually(() => document.fullscreenElement?.id).toBe('stage')
  await user.pause()
  await open()
  if (!hasItems) return
  await click('Copy')
  await user.eventually(() => log).toContain('Copy')
})

test.each([
  ['Ctrl and a click', '', () => user.holding('Control', () => click('Docs'))],
  ['Ctrl and Enter', '', () => press('ArrowDown', 'Control+Enter')],
  ['Enter', 'target="_blank"', () => press('ArrowDown', 'Enter')],
])('%s on a link item (%s) opens exactly one tab', async (_, attributes, act) => {
  const context = chromium().page.context()
  await mount(menu(`<MenuLinkItem href="/?docs" ${attributes}>Docs</MenuLinkItem>`))
  await click('#trigger')
  await act()
  await expect.poll(() => context.pages().length).toBe(2)
  await context.pages()[1].close()
  await expectGone('#popup')
  await user.expectStill(() => expect(context.pages()).toHaveLength(1), 200)
})

test('typeahead finds Cyrillic', async () => {
  await mount(menu(items('Копировать', 'Вставить', 'Вырезать')))
  await click('#trigger')
  await user.clock.stop()
  for (const key of 'вы')
    await chromium().cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key })
  await expectFocus('Вырезать')
})

test('keys that an input method is using do not reach the menu', async () => {
  await mount(menu(`<MenuInput id="field" /><MenuList>${items('かな', 'Cut')}</MenuList>`))
  await click('#trigger')
  await expectFocus('#field')
  await chromium().cdp.send('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 })
  for (const key of ['ArrowDown', 'Escape']) {
    await chromium().cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: 229,
    })
  }
  await user.expectStill(() => expectFocus('#field'))
  await user.expectStill(() => user.expectHighlight())
})

test('a held Enter opens the menu and does not go on to pick', async () => {
  await mount(menu(items('Cut')))
  await user.focusOn('#trigger')
  for (let repeat = 0; repeat < 3; repeat++) await chromium().keyDown('Enter')
  await chromium().keyUp('Enter')
  await user.expectToSettle(() => expectFocus('Cut'))
  await user.expectLog()
})

test('the wheel does not scroll the page under a modal menu', async () => {
  await mount('<MenuParts :root="{ modal: true }" /><div style="height: 3000px" />')
  await click('#trigger')
  await user.moveTo({ x: 700, y: 400 })
  await chromium().page.mouse.wheel(0, 400)
  await user.expectStill(() => user.eventually(() => scrollY).toBe(0), 200)
})

describe.each(contextMenus)('$name', ({ name }) => {
  test('the Menu key opens it', async () => {
    await mount(`<${name} />`)
    await user.focusOn('#trigger')
    await press('ContextMenu')
    await user.expectToSettle(() => expectFocus('Cut'))
  })

  test("while disabled, it leaves the event to the browser's own menu", async () => {
    await mount(`<${name} :root="{ disabled: true }" />`)
    await run(() => addEventListener('contextmenu', (event) => log.push(event.defaultPrevented)))
    await click('#trigger', 'right')
    await user.expectLog(false)
  })
})

test('a press on a scrollbar is no press outside', async () => {
  await mount(
    '<MenuParts /><div id="box" style="margin-top: 200px; height: 99px; overflow: auto"><p style="height: 900px" /></div><p style="height: 3000px" />',
  )
  await click('#trigger')
  const { right, top } = await user.box('#box')
  await click({ x: right - 7, y: top + 22 })
  await click({ x: 893, y: 40 })
  await user.expectStill(() => user.expectLog('open:trigger-press'))
  await click({ x: right - 30, y: top + 22 })
  await expectGone('#popup')
})

test('a card closes when the page scrolls its link from under the pointer', async () => {
  await mount('<PreviewCardParts :place="{ side: \'right\' }" /><p style="height: 3000px" />')
  await user.moveTo('#trigger', 2)
  await user.expectShown('#popup')
  await chromium().page.mouse.wheel(0, 80)
  await expectGone('#popup')
})
