import { describe, expect, test } from 'vitest'
import {
  dialog as ourDialog,
  items,
  menu,
  popover as ourPopover,
  REPORT,
  submenu,
} from '../browser/harness/markup.js'
import * as user from '../browser/harness/user.js'
import { libraries } from './libraries.js'

const {
  click,
  eventually,
  expectFocus,
  expectGone,
  expectLog,
  expectShown,
  expectStill,
  moveTo,
  press,
  run,
} = user

const TALL = '<div id="tall" style="height: 3000px" />'

/**
 * Waits for the libraries' opening animations, which scale and slide, so that a press is aimed at the final
 * position.
 */
async function expectAtRest(target) {
  await expectShown(target)
  await eventually(
    async () => (await frames(3), document.getAnimations().every(({ playState }) => playState !== 'running')),
  ).toBe(true)
}

describe.each(libraries)('beside $library', ({ library, dialog, popover, select, returnsFocus = true }) => {
  const mount = (template) => user.mount(template, () => ({ shown: ref(false), choice: ref() }), { library })

  async function openDialog(content) {
    await mount(
      `<button id="show" @click="shown = true">Show</button>${dialog(`<button id="first">First</button>${content}`)}${TALL}`,
    )
    await click('#show')
    await expectAtRest('#trigger')
  }

  describe.each(['', 'modal'])('a <MenuRoot %s> in its dialog', (root) => {
    const content = menu(items('Cut', 'Copy') + submenu('Share', items('Mail')), { root })

    test('works by mouse, and a press beside it leaves the dialog open', async () => {
      await openDialog(content)
      await click('#trigger')
      await moveTo('Share', 3)
      await moveTo('Mail', 4)
      await click('Mail')
      await expectLog('Mail')
      await expectFocus('#trigger')
      await click('#trigger')
      await expectShown('Copy')
      await click('Title')
      await expectGone('#popup')
      await expectStill(() => eventually(() => state.shown).toBe(true), 100)
    })

    test('works by keys, and Escape closes one layer at a time', async () => {
      await openDialog(content)
      await user.focusOn('#trigger')
      await press('Enter', 'ArrowDown')
      await user.expectToSettle(() => expectFocus('Copy'), 100)
      await press('Enter')
      await expectLog('Copy')
      await press('Enter')
      await expectFocus('Cut')
      await press('Escape')
      await expectGone('#popup')
      await expectFocus('#trigger')
      await expectStill(() => eventually(() => state.shown).toBe(true), 100)
      await press('Escape')
      await expectGone('#trigger')
      await eventually(() => isLocked()).toBe(false)
    })

    test('keeps Tab in the dialog', async () => {
      await openDialog(content)
      await user.focusOn('#trigger')
      await press('Enter')
      await expectFocus('Cut')
      await press('Tab')
      await expectGone('#popup')
      await eventually(() => !!focused().closest('[role=dialog]')).toBe(true)
    })
  })

  test('in its dialog, a long menu scrolls by the wheel', async () => {
    await openDialog(
      menu('<MenuItem v-for="row in 30">{{ row }}</MenuItem>', {
        popup: 'style="max-height: 120px; overflow: auto"',
      }),
    )
    await click('#trigger')
    await moveTo('2', 2)
    await user.chromium().page.mouse.wheel(0, 90)
    await eventually(() => find('#popup').scrollTop).toBe(90)
  })

  test('in its dialog, a card shows, and the first Escape closes only that', async () => {
    await openDialog('<PreviewCardParts />')
    await moveTo('#trigger', 2)
    await expectShown('#popup')
    await press('Escape')
    await expectGone('#popup')
    await expectStill(() => eventually(() => state.shown).toBe(true), 100)
  })

  test.each([0, 300])(
    'a modal menu with an exit of %i ms opens its dialog: the page is locked, and then free',
    async (duration) => {
      await user.css(`#popup { transition: opacity ${duration}ms } #popup[data-ending-style] { opacity: 0 }`)
      await mount(
        `${menu('<MenuItem @click="shown = true">Rename</MenuItem>', { root: 'modal' })}
      <button id="beside" @click="log.push('beside')">Beside</button>${dialog('<input id="field" />')}${TALL}`,
      )
      const { width } = await user.box('#tall')
      async function scroll() {
        await moveTo({ x: 40, y: 600 })
        await user.chromium().page.mouse.wheel(0, 40)
      }

      await click('#trigger')
      await click('Rename')
      await expectAtRest('#field')
      await expectGone('#popup')
      await click('#field')
      await expectFocus('#field')
      await scroll()
      await expectStill(() => eventually(() => [scrollY, boxOf('#tall').width]).toEqual([0, width]), 200)
      await press('Escape')
      await expectGone('#field')
      if (returnsFocus) await expectFocus('#trigger')
      await expectAtRest('#beside')
      await click('#beside')
      await expectLog('beside')
      await eventually(() => isLocked()).toBe(false)
      await scroll()
      await eventually(() => scrollY).toBe(40)
    },
  )

  function testItsSelect(openGuest) {
    test('an option of its select is picked, and ours stays', async () => {
      await openGuest(select, 'Large')
      await click('Large')
      await eventually(() => state.choice).toBe('Large')
      await expectLog('open:trigger-press')
    })

    test('Escape closes its select first', async () => {
      await openGuest(select, 'Large')
      await press('Escape')
      await expectGone('Large')
      await expectLog('open:trigger-press')
    })
  }

  describe.each(['', 'modal'])('from a <MenuRoot %s>', (root) => {
    async function openGuest(guest, inside) {
      await mount(menu(items('Cut') + guest, { root: `${root} ${REPORT}` }))
      await click('#trigger')
      await expectAtRest('#opener')
      await click('#opener')
      await expectAtRest(inside)
    }

    test('its popover opens and is used, and both stay', async () => {
      await openGuest(popover('<input id="field" size="5" />'), '#field')
      await click('#field')
      await user.type('cab')
      await eventually(() => find('#field').value).toBe('cab')
      await expectLog('open:trigger-press')
      await click({ x: 800, y: 600 })
      await expectGone('#popup')
    })

    testItsSelect(openGuest)
  })

  describe('in a dialog of ours', () => {
    async function openGuest(guest, inside) {
      await mount(ourDialog('ours', guest, { root: REPORT }))
      await click('Open ours')
      await click('#opener')
      await expectAtRest(inside)
    }

    test('its popover is typed in, and the dialog stays', async () => {
      await openGuest(popover('<input id="field" size="5" />'), '#field')
      await click('#field')
      await user.type('cab')
      await eventually(() => find('#field').value).toBe('cab')
      await expectLog('open:trigger-press')
    })

    testItsSelect(openGuest)

    test('its dialog opens and is typed in, and after both the page is free', async () => {
      await openGuest(
        `<button id="opener" @click="shown = true">More</button>${dialog('<input id="field" />')}`,
        '#field',
      )
      await click('#field')
      await user.type('cab')
      await eventually(() => find('#field').value).toBe('cab')
      await press('Escape')
      await expectGone('#field')
      await expectLog('open:trigger-press')
      await expectAtRest('Close ours')
      await click('Close ours')
      await expectFocus('Open ours')
      await eventually(() => [isLocked(), all('[inert]').length]).toEqual([false, 0])
    })
  })

  test.each([
    ['dialog', ourDialog],
    ['popover', ourPopover],
  ])('in its dialog, our %s is typed in, and Escape closes only that', async (_, ours) => {
    await openDialog(`<button id="trigger" />${ours('ours', '<input id="field" />')}`)
    await click('Open ours')
    await user.expectToSettle(() => expectFocus('#field'), 100)
    await expectShown('#field')
    await user.type('cab')
    await eventually(() => find('#field').value).toBe('cab')
    await press('Escape')
    await expectFocus('Open ours')
    await expectStill(() => eventually(() => state.shown).toBe(true), 100)
    await press('Escape')
    await eventually(() => [state.shown, isLocked(), all('[inert=plinth]').length]).toEqual([false, false, 0])
  })

  test('a hovered card stays while the pointer is in its popover', async () => {
    await mount(`
      <PreviewCardRoot :delay="0" :close-delay="30">
        <PreviewCardTrigger id="trigger" href="#">Link</PreviewCardTrigger>
        <PreviewCardPositioner><PreviewCardPopup id="popup" class="card">${popover('<p id="inside" style="margin: 0; height: 200px">Inside</p>')}</PreviewCardPopup></PreviewCardPositioner>
      </PreviewCardRoot>`)
    await moveTo('#trigger', 2)
    await moveTo('#opener', 3)
    await click('#opener')
    await expectAtRest('#inside')
    await moveTo('#inside')
    await expectStill(() => expectShown('#inside'), 300)
    expect(await run(() => all('#popup').length)).toBe(1)
  })
})
