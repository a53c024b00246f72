import { expect, test } from 'vitest'
import { dialog, items, menu, toaster } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectShown, mount, press, run } = user

const provided = (content) =>
  `<ConfigProvider container="#popups">${content}</ConfigProvider><div id="popups" />`
const expectIn = (outer, inner) =>
  eventually((outer, inner) => find(outer).contains(find(inner)), outer, inner).toBe(true)

test('in the container, a dialog is modal, and its menu and the toasts can be used', async () => {
  const content = `${menu(items('Cut'))}<button @click="toasts.add({ id: 'saved', title: 'Saved' })">Save</button>`
  await mount(provided(dialog('one', content) + toaster()), () => ({ toasts: Plinth.createToastManager() }))
  await click('Open one')
  await expectIn('#popups', '#one')
  await eventually(() => !!find('Open one').closest('[inert]')).toBe(true)

  await click('#trigger')
  await expectIn('#popups', '#popup')
  await click('Cut')
  await user.expectGone('#popup')

  await click('Save')
  await expectIn('#popups', '#saved')
  await click('Dismiss saved')
  await user.expectGone('#saved')
  await press('Escape')
  await expectFocus('Open one')
})

test('a menu in a native modal dialog stays there, because the container is inert', async () => {
  await mount(provided(`<dialog id="native">${menu(items('Cut'))}</dialog>`))
  await run(() => document.querySelector('dialog').showModal())
  await click('#trigger')
  await expectShown('Cut')
  await expectIn('#native', '#popup')
})

test('in a shadow root, the container is a template ref', async () => {
  await mount(
    `<ConfigProvider :container="box">${menu(items('Cut'))}</ConfigProvider><div ref="box" />`,
    () => ({ box: ref() }),
    {
      host: 'open shadow root',
    },
  )
  await click('#trigger')
  await expectShown('Cut')
  expect(await run(() => state.box.contains(find('#popup')))).toBe(true)
})
