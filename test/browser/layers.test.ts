// @module-tag shared
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { menus, perEngine, popups } from './harness/families.js'
import { items, menu, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  box,
  click,
  expectFocus,
  expectGone,
  expectLog,
  expectShown,
  expectStill,
  mount,
  moveTo,
  press,
  run,
} = user

describe.each(perEngine(popups).filter(({ name }) => name !== 'MenuInPlace'))('$name', ({ name, open }) => {
  test.each(['overflow: hidden', 'contain: paint', 'clip-path: inset(0)'])(
    'a container with `%s` does not cut it off',
    async (rule) => {
      await mount(
        `<div id="box" style="position: relative; width: 20px; height: 10px; ${rule}" /><${name} :place="{ container: '#box' }" />`,
      )
      await open()
      expect(await run(() => find('#box').contains(find('#popup')))).toBe(true)
    },
  )

  test.each(['dialog', 'alertdialog'])(
    'it lives in the panel of a role="%s" that lies over the page',
    async (role) => {
      await mount(`
      <div role="${role}" style="position: fixed; inset: 0; z-index: 9; padding: 100px">
        <div style="position: absolute; inset: 0" />
        <div id="panel" style="position: relative; height: 60px; overflow: hidden">Title <h2 style="margin: 0">Text</h2><p style="margin: 0"><${name} /></p></div>
      </div>`)
      await open()
      expect(await run(() => find('#positioner').parentNode.id)).toBe('panel')
    },
  )
})

test('a dialog that spaces out its children does not move a popup', async () => {
  await user.css('[role=dialog] > * + * { margin-top: 16px }')
  await mount(`<div role="dialog" tabindex="-1"><p>Text</p>${menu(items('Cut'))}</div>`)
  await click('#trigger')
  await user.eventually(() => Math.round(boxOf('#popup').top - boxOf('#trigger').bottom)).toBe(0)
})

describe('Escape, with a card that its owner keeps open', () => {
  const CARD = '<PreviewCardParts :root="{ open: true }" />'

  test.each([
    ['a modal dialog', '<dialog id="above"><button>In</button></dialog>', () => all('#above')[0].showModal()],
    [
      'a modal dialog that has lost focus',
      '<dialog id="above">In</dialog>',
      () => (all('#above')[0].showModal(), document.activeElement.blur()),
    ],
    ['a native popover', '<div id="above" popover>In</div>', () => all('#above')[0].showPopover()],
  ])('closes %s above it', async (_, template, show) => {
    await mount(CARD + template)
    await expectShown('#popup')
    await run(show)
    await press('Escape')
    await expectGone('#above')
    await expectLog()
    await press('Escape')
    await expectLog('close:escape-key')
  })

  test("reaches the listeners of another library's dialog above it", async () => {
    await mount(`${CARD}<div role="dialog" @keydown.esc="log.push('dialog')"><input id="field" /></div>`)
    await expectShown('#popup')
    await user.focusOn('#field')
    await press('Escape')
    await expectLog('dialog')
  })
})

test('Escape closes a hovered card, though focus is in a dialog that was there first', async () => {
  await mount(
    `<PreviewCardParts /><div role="dialog" style="margin-top: 200px" @keydown.esc="log.push('dialog')"><input id="field" /></div>`,
  )
  await user.focusOn('#field')
  await moveTo('#trigger', 2)
  await expectShown('#popup')
  await press('Escape')
  await expectLog('open:trigger-hover', 'close:escape-key')
})

test.each([
  ['position: fixed; inset: 0', 1],
  ['position: fixed; inset: 0; display: flex', 1],
  ['position: fixed; top: 0; left: 0; width: 50%; height: 50%', 0.5],
])('in a dialog, a backdrop with `%s` has its size', async (rule, share) => {
  await user.css(`#backdrop { ${rule} }`)
  const template = menu(items('Cut'), { backdrop: 'id="backdrop"' })
  await mount(`<dialog id="host" style="transform: scale(1)">${template}</dialog>`)
  await run(() => all('#host')[0].showModal())
  await click('#trigger')
  await expectShown('#popup')
  const [width, height] = await run(() => [innerWidth, innerHeight])
  const backdrop = await box('#backdrop')
  expect([backdrop.x, backdrop.y, backdrop.width, backdrop.height]).toEqual([
    0,
    0,
    width * share,
    height * share,
  ])
})

test('the submenu of a menu with a filter stays on the body', async () => {
  await mount(menu(`<MenuInput /><MenuList>${submenu('Share', items('Mail'))}</MenuList>`))
  await click('#trigger')
  await moveTo('Share', 2)
  await expectShown('Mail')
  expect(await run(() => find('#share').parentNode.parentNode.localName)).toBe('body')
})

describe.each(perEngine(menus))('$name, modal', ({ name, open }) => {
  const under = (style) => `
    <${name} :root="{ modal: true }" />
    <button id="under" style="position: fixed; right: 20px; top: 300px; ${style}" v-on="listeners">Under</button>`
  const spy = () => ({
    listeners: Object.fromEntries(
      ['pointerenter', 'pointerdown', 'mousedown', 'focus', 'click'].map((type) => [
        type,
        () => log.push(type),
      ]),
    ),
  })

  test.each(['', 'z-index: 99'])(
    'nothing of a press reaches a button with "%s", and all of the next',
    async (style) => {
      await mount(under(style), spy)
      await open()
      await moveTo('#under', 2)
      await expectLog('open:trigger-press')
      await click('#under')
      await expectGone('#popup')
      await click('#under')
      await user
        .eventually(() => log.filter((entry) => entry !== 'pointerenter'))
        .toEqual(['open:trigger-press', 'close:outside-press', 'pointerdown', 'mousedown', 'focus', 'click'])
    },
  )

  test('it leaves no style on the page for another library to save, and keeps what one sets meanwhile', async () => {
    await mount(`${under('')}<div style="height: 3000px" />`, spy)
    await open()
    await expectStill(() =>
      user.eventually(() => [isLocked(), all('html[style],body[style]').length]).toEqual([true, 0]),
    )
    await run(() => (document.body.style.overflow = 'hidden'))
    await press('Escape')
    await expectGone('#popup')
    expect(await run(() => isLocked())).toBe(true)
    await run(() => (document.body.style.overflow = ''))
    expect(await run(() => isLocked())).toBe(false)
  })
})

test('a toast above a modal menu takes its click', async () => {
  await mount(
    `<MenuParts :root="{ modal: true }" /><p role="status" style="position: fixed; bottom: 0; z-index: 99"><button @click="log.push('Undo')">Undo</button></p>`,
  )
  await click('#trigger')
  await click('Undo')
  await expectLog('open:trigger-press', 'close:outside-press', 'Undo')
})

test('a modal menu leaves its trigger, its backdrop and its submenus within reach', async () => {
  const backdrop = `id="backdrop" style="position: fixed; inset: 400px 0 0" @pointerdown="log.push('backdrop')"`
  await mount(
    menu(submenu('Share', items('Mail')), { root: 'modal', place: 'style="z-index: 50"', backdrop }),
  )
  await click('#trigger')
  await moveTo('Share', 2)
  for (const target of ['Mail', '#trigger', '#backdrop']) await expectShown(target)
  await click('#backdrop')
  await expectLog('backdrop')
  await expectGone('#popup')
  await expectFocus('#trigger')
})

test.each(['ltr', 'rtl'])('left in place in a narrow %s parent, a popup takes its own width', async (dir) => {
  await user.css('[role=menu] { width: auto }')
  await mount(
    `<div dir="${dir}" style="position: relative; width: 40px">
      <button id="trigger" v-bind="getTriggerProps()">Edit</button>
      <div v-if="mounted" v-bind="getPositionerProps()"><div id="popup" v-bind="getPopupProps()">{{ text }}</div></div>
    </div>`,
    () => ({ text: ref('A few short words'), ...Plinth.useMenu() }),
  )
  await click('#trigger')
  await user.eventually(() => boxOf('#popup').height).toBe(20)
  await user.set({ text: 'Many words '.repeat(30) })
  await user
    .eventually(() => boxOf('#popup').width)
    .toBe(await run(() => document.documentElement.clientWidth))
})
