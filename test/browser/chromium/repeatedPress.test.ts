// @module-tag shared
import { describe, expect, test } from 'vitest'
import { dialog, items, menu, popover, report, toaster } from '../harness/markup.js'
import * as user from '../harness/user.js'

const { chromium, click, clock, expectGone, expectLog, expectShown, mount, moveTo, run } = user

const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']
const REPORT_PRESS = [...PRESS, 'dblclick'].map((type) => `@${type}="log.push('${type}')"`).join(' ')
/** An element behind everything else, which logs each event of a press. */
const FLOOR = `<div id="floor" style="position: fixed; inset: 0; z-index: -1" ${REPORT_PRESS} />`
const BESIDE = { x: 800, y: 500 }

const SAVE = '<button @click="open = false">Save</button>'
const MODEL = { root: 'v-model:open="open"' }

async function mountOverFloor(template) {
  await user.css(
    'main { padding: 0; height: 0 } [data-v-app] { position: absolute; top: 100px; left: 200px }',
  )
  await mount(FLOOR + template, () => ({ open: ref(false), toasts: Plinth.createToastManager() }))
  await clock.stop()
}

/**
 * Clicks at the pointer's position. `clickCount` is the click's number in a series, such as 2 for a double
 * click.
 */
async function clickAs(clickCount) {
  await chromium().page.mouse.down({ clickCount })
  await chromium().page.mouse.up({ clickCount })
}

describe('the second click of a double click', () => {
  test.each([
    ["a dialog's button", dialog('popup', SAVE, MODEL), 'Open popup', 'Save'],
    ["a dialog's backdrop", dialog('popup'), 'Open popup', BESIDE],
    ["a drawer's close button", dialog('popup', '', { family: 'Drawer' }), 'Open popup', 'Close popup'],
    ["a popover's button", popover('popup', SAVE, MODEL), 'Open popup', 'Save'],
    ['a menu item', menu('<MenuItem>Cut</MenuItem>'), '#trigger', 'Cut'],
    ['the page beside a modal menu', menu(items('Cut'), { root: 'modal' }), '#trigger', BESIDE],
    ["a menu's backdrop", menu(items('Cut'), { backdrop: 'class="backdrop"' }), '#trigger', BESIDE],
    ['an option', '<ComboboxParts />', '#trigger', '#popup'],
    [
      "a toast's close button",
      `<button @click="toasts.add({ id: 'popup', title: 'Saved' })">Add</button>${toaster()}`,
      'Add',
      'Dismiss popup',
    ],
  ])('on %s hits nothing, and a click of its own lands', async (_, template, opener, target) => {
    await mountOverFloor(template)
    await click(opener)
    await expectShown('#popup')
    await click(target)
    await expectGone('#popup')
    await run(() => void (log.length = 0))
    await clickAs(2)
    await clickAs(3)
    await expectLog()
    await clickAs(1)
    await expectLog(...PRESS)
  })

  test('passes through no dialog that closes late, or that is still fading', async () => {
    await user.css('#it { transition: opacity 60s } #it[data-ending-style] { opacity: 0 }')
    await mountOverFloor(dialog('it', '<button>Save</button>', MODEL))
    await click('Open it')
    await click('Save')
    await clock.advance(100)
    await user.set({ open: false })
    await clickAs(2)
    await expectLog()
    await clock.advance(500)
    await clickAs(3)
    await expectLog(...PRESS)
  })

  test('on an item does not dismiss the layer around its menu', async () => {
    const content = menu('<MenuItem style="height: 300px">Cut</MenuItem>')
    await mountOverFloor(popover('it', content, { root: report('popover') }))
    await click('Open it')
    await click('#trigger')
    await click('Cut')
    await expectGone('#popup')
    await clickAs(2)
    await expectLog('popover open:trigger-press')
  })

  test('reaches the page if the first click did', async () => {
    await mountOverFloor(popover('it'))
    await click('Open it')
    await moveTo(BESIDE)
    await clickAs(1)
    await expectGone('#it')
    await clickAs(2)
    await expectLog(...PRESS, ...PRESS, 'dblclick')
  })
})

test('the second tap of a double tap hits nothing, and a later tap lands', async () => {
  await mountOverFloor(dialog('it', SAVE, MODEL))
  await click('Open it')
  const { x, y } = await user.box('Save')
  await user.tap('Save')
  await expectGone('#it')
  await clock.advance(150)
  await user.tap({ x: x + 10, y: y + 10 })
  await expectLog()
  await clock.advance(500)
  await user.tap({ x: x + 10, y: y + 10 })
  await user.eventually(() => log).toContain('click')
})

describe('two fingers', () => {
  async function touchWithTwo(first, second) {
    const send = (type, ...points) =>
      chromium().cdp.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      })
    await send('touchStart', first)
    await send('touchStart', first, second)
    await send('touchEnd')
  }

  test.each([
    ['non-modal dialog', dialog('it', '', { root: ':modal="false"' })],
    ['modal dialog', dialog('it')],
    ['popover', popover('it')],
  ])('outside a %s leave it open, and one finger closes it', async (_, template) => {
    await mount(template)
    await click('Open it')
    await touchWithTwo(BESIDE, { x: 700, y: 600 })
    await user.expectStill(() => expectShown('#it'), 50)
    await user.tap(BESIDE)
    await expectGone('#it')
  })

  test('leave a menu open if the first is on it', async () => {
    await mount(menu(items('Cut')))
    await click('#trigger')
    const { x, y } = await user.box('Cut')
    await touchWithTwo({ x: x + 10, y: y + 10 }, BESIDE)
    await user.expectStill(() => expectShown('Cut'), 50)
    expect(await run(() => log)).toEqual([])
  })
})
