// @module-tag shared
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { menus, popups, perEngine } from './harness/families.js'
import { items, menu, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, expectFocus, expectGone, expectShown, mount, press, run } = user

const CLIPPED =
  'overflow: hidden; transform: scale(1); width: 120px; height: 30px; padding: 0; margin: 150px 300px'

describe.each(perEngine(popups))('$name', ({ name, open, hasItems }) => {
  const subject = `<${name} @pick="log.push($event)" />`

  async function expectUsable() {
    const [trigger, popup] = [await box('#trigger'), await box('#popup')]
    expect(Math.abs(popup.top - trigger.bottom)).toBeLessThan(15)
    if (!hasItems) return press('Escape')
    await press('End')
    await expectFocus('Paste')
    await click('Copy')
    await user.eventually(() => log).toContain('Copy')
    await expectFocus('#trigger')
  }

  test.each([
    ['a modal dialog', `<dialog id="host" style="${CLIPPED}">${subject}</dialog>`, 'showModal'],
    ['a native popover', `<div id="host" popover style="${CLIPPED}">${subject}</div>`, 'showPopover'],
  ])('in %s it is unclipped, and the first Escape closes only it', async (_, template, show) => {
    await mount(template)
    await run((show) => (all('#host')[0][show](), document.activeElement.blur()), show)
    await open()
    expect(
      await run(() => {
        const { borderTopWidth, paddingTop, backgroundColor, overflow } = getComputedStyle(
          find('#positioner'),
        )
        return [borderTopWidth, paddingTop, backgroundColor, overflow]
      }),
    ).toEqual(['0px', '0px', 'rgba(0, 0, 0, 0)', 'visible'])
    await press('Escape')
    await expectGone('#popup')
    await user.expectStill(() => expectShown('#trigger'))
    await user.moveTo({ x: 10, y: 10 })
    await open()
    await expectUsable()
    await expectGone('#popup')
    await press('Escape')
    await expectGone('#host')
  })

  test('it closes with the dialog around it', async () => {
    await mount(`<dialog id="host">${subject}</dialog>`)
    await run(() => all('#host')[0].showModal())
    await open()
    await run(() => find('#host').close())
    await user.eventually(() => all('#popup').length).toBe(0)
  })

  test.each(['open shadow root', 'closed shadow root'])(
    'in a %s it has the styles, keys and clicks',
    async (host) => {
      await mount(subject, undefined, { host })
      await open()
      expect(await run(() => getComputedStyle(find('#popup')).color)).toBe('rgb(1, 2, 3)')
      await expectUsable()
      await expectGone('#popup')
      await user.moveTo({ x: 10, y: 10 })
      await open()
      await click({ x: 700, y: 600 })
      await expectGone('#popup')
    },
  )

  test("slotted into a web component's modal dialog, it is usable", async () => {
    await mount(`<div id="host">${subject}</div>`)
    await run(() => {
      const dialog = find('#host')
        .attachShadow({ mode: 'open' })
        .appendChild(document.createElement('dialog'))
      dialog.append(document.createElement('slot'))
      dialog.showModal()
    })
    await open()
    await expectUsable()
  })

  test('rendered into an iframe, it lives in that document and closes on a press outside the frame', async () => {
    await mount(subject, undefined, { host: 'iframe' })
    await click({ x: 220, y: 110 })
    await open()
    expect(await run(() => find('#popup').ownerDocument === document)).toBe(false)
    await expectUsable()
    await expectGone('#popup')
    await user.moveTo({ x: 220, y: 110 })
    await open()
    await click({ x: 800, y: 600 })
    await expectGone('#popup')
  })

  test('a click into an iframe beside it closes it', async () => {
    await mount(
      `${subject}<iframe id="frame" srcdoc="Beside" style="position: absolute; left: 550px; top: 300px" />`,
    )
    await open()
    await click('#frame')
    await expectGone('#popup')
  })

  test('it takes its direction from the page', async () => {
    await mount(`<div dir="rtl"><${name} :place="{ side: 'inline-end' }" /></div>`)
    await open()
    expect(await run(() => getComputedStyle(find('#popup')).direction)).toBe('rtl')
    expect((await box('#popup')).right).toBeLessThan((await box('#trigger')).right)
  })

  test('it closes when its trigger is removed', async () => {
    await mount(`<${name} :root="{ noTrigger }" />`, () => ({ noTrigger: ref(false) }))
    await open()
    await user.set({ noTrigger: true })
    await expectGone('#popup')
    await user.eventually(() => log.at(-1)).toBe('close:trigger-removed')
  })

  test('it closes when KeepAlive puts its page away, and is closed on return', async () => {
    await user.css('#popup { transition: opacity 60s } #popup[data-ending-style] { opacity: 0 }')
    await mount(
      `<KeepAlive><${name} v-if="shown" :root="${hasItems ? '{ modal: true }' : '{}'}" /></KeepAlive>`,
      () => ({ shown: ref(true) }),
    )
    await open()
    await user.set({ shown: false })
    await expectGone('#popup')
    expect(await run(() => isLocked())).toBe(false)
    await user.moveTo({ x: 10, y: 10 })
    await user.set({ shown: true })
    await user.expectStill(() => expectGone('#popup'), 60)
    await open()
  })

  test('two apps with the same ids both work', async () => {
    await mount(`<div style="height: 200px">${subject}</div>`)
    await mount(subject)
    await run(() => (all('#trigger')[0].id = 'first'))
    await open()
    await user.expectStill(() => user.expectAttribute('#first', 'data-popup-open').toBeNull())
    await expectUsable()
    await user.expectAttribute('#first', 'data-popup-open').toBeNull()
  })
})

describe.each(perEngine(menus))('$name, modal', ({ name, open }) => {
  const template = `
    <${name} :root="{ modal: true }" />
    <button id="under" style="position: fixed; right: 20px; top: 300px" @click="log.push('under')">Under</button>
    <div id="wide" style="height: 3000px" />`
  const layout = () => run(() => [boxOf('#wide').width, boxOf('#under').left, scrollY])
  const styles = () => run(() => [document.documentElement, document.body].map((each) => each.style.cssText))

  test.each(['', 'html { scrollbar-gutter: stable }', 'html { overflow-y: scroll }'])(
    'nothing shifts, with "%s"',
    async (rule) => {
      await user.css(rule)
      await mount(template)
      await run(() => ((document.body.style.overflowX = 'clip'), scrollTo(0, 40)))
      const before = [await layout(), await styles()]
      await open()
      expect(await layout()).toEqual(before[0])
      await click('#under')
      await expectGone('#popup')
      await user.expectLog('open:trigger-press', 'close:outside-press')
      for (let round = 0; round < 3; round++) await open().then(() => press('Escape'))
      await expectGone('#popup')
      expect([await layout(), await styles()]).toEqual(before)
    },
  )

  test('in an iframe it locks that document alone', async () => {
    await mount(template, undefined, { host: 'iframe' })
    await open()
    expect(await run(() => [isLocked(find('#popup').ownerDocument), isLocked()])).toEqual([true, false])
  })
})

test('a submenu in a modal dialog is usable', async () => {
  await mount(`<dialog id="host" style="${CLIPPED}">${menu(submenu('Share', items('Mail')))}</dialog>`)
  await run(() => all('#host')[0].showModal())
  await click('#trigger')
  await user.moveTo('Share', 2)
  await user.moveTo('Mail', 4)
  await click('Mail')
  await user.expectLog('Mail')
  await expectFocus('#trigger')
})

test('a backdrop covers the page under the popup, and a press on it closes', async () => {
  await mount(menu(items('Cut'), { backdrop: 'id="backdrop" style="position: fixed; inset: 0"' }))
  await click('#trigger')
  await expectShown('#popup')
  await expectShown('#backdrop')
  await click({ x: 700, y: 500 })
  await expectGone('#backdrop')
})

test('scoped styles, with v-bind(), reach the positioner, popup and backdrop', async () => {
  await mount('<ScopedMenu />')
  await click('#trigger')
  await user
    .eventually(() =>
      all('.styled').map(
        (each) => getComputedStyle(each).outlineColor + getComputedStyle(each).borderTopColor,
      ),
    )
    .toEqual(Array(3).fill('rgb(1, 2, 3)rgb(4, 5, 6)'))
})

test.each(['', 'keep-mounted'])(
  'a shared menu (%s) goes from a trigger in a dialog to one on the page and back',
  async (place) => {
    await mount(
      `<MenuTrigger :handle="menu">Page</MenuTrigger>
     <dialog id="host" open style="${CLIPPED}"><MenuTrigger :handle="menu">Dialog</MenuTrigger></dialog>
     <MenuRoot :handle="menu">${popup(items('Cut', 'Copy'), { place })}</MenuRoot>`,
      () => ({ menu: Plinth.useMenu() }),
    )
    for (const closesBetween of [false, true]) {
      for (const trigger of ['Dialog', 'Page']) {
        await click(trigger)
        await expectShown('Copy')
        await expectFocus('#popup')
        expect((await box('#popup')).top).toBeCloseTo((await box(trigger)).bottom, -0.5)
        if (closesBetween) await press('Escape').then(() => expectGone('#popup'))
      }
    }
  },
)
