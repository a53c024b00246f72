// @vitest-environment node
import {
  createToastManager,
  useAlertDialog,
  useDialog,
  useDrawer,
  useMenu,
  usePopover,
  useToast,
} from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Everything } from './helpers/Everything.js'

const html = (open) => renderToString(createSSRApp(Everything, { open }))

test('requests share nothing', async () => {
  const [closed, open] = [await html(false), await html(true)]
  expect(await Promise.all([html(true), html(false), html(true)])).toEqual([open, closed, open])
  expect([closed, open].map((each) => each.split('aria-expanded="true"').length - 1)).toEqual([0, 1])
})

test('popups add no markup, so a card may sit in a paragraph, and nothing has an inline style', async () => {
  const markup = (await html(true)).replace(/<!--.*?-->/g, '')
  expect(markup).toContain('<p><a data-popup-open href="#">Link</a></p>')
  expect(markup).not.toMatch(/role="menu"|style=/)
})

test('a menubar and a list each have one tab stop before they hydrate', async () => {
  const markup = await html(false)
  for (const role of ['menuitem', 'option']) {
    expect(
      markup
        .match(new RegExp(`<[^>]*role="${role}"[^>]*>`, 'g'))
        .filter((tag) => tag.includes('tabindex="0"')),
    ).toHaveLength(1)
  }
})

test("a composable's open popup is rendered, unseen until it has a place", async () => {
  const App = {
    setup() {
      const { getPositionerProps, getPopupProps } = useMenu({ defaultOpen: true })
      return () => h('div', getPositionerProps(), h('ul', getPopupProps()))
    },
  }
  expect(await renderToString(createSSRApp(App))).toMatch(/opacity:0.*role="menu"/)
})

test.each([useDialog, useAlertDialog, useDrawer, usePopover])(
  'the open popup of %o has its role, name and description',
  async (use) => {
    const App = {
      setup() {
        const { getPopupProps, getTitleProps, getDescriptionProps } = use({ defaultOpen: true })
        return () => h('div', getPopupProps(), [h('h2', getTitleProps()), h('p', getDescriptionProps())])
      },
    }
    expect(await renderToString(createSSRApp(App))).toMatch(
      /role="(?:alert)?dialog".*aria-labelledby="(.+?)" aria-describedby="(.+?)".*<h2 id="\1".*<p id="\2"/,
    )
  },
)

test('a manager keeps no toast from one request for the next', () => {
  const toastManager = createToastManager()
  const onClose = vi.fn()
  toastManager.add({ title: 'Private', onClose })
  toastManager.close()
  expect(onClose).not.toHaveBeenCalled()
})

test('a store can call the composables, outside any component', () => {
  const panels = [useDialog, useAlertDialog, useDrawer, usePopover].map((use) => use())
  expect([panels.some(({ open }) => open.value), useToast().toasts.value]).toEqual([false, []])
})

test('a group of radios or of toggles has one tab stop, and a disabled fieldset none, before hydration', async () => {
  const markup = await html(false)
  const stops = (pattern) =>
    markup.match(new RegExp(`<[^>]*${pattern}[^>]*>`, 'g')).map((tag) => tag.includes('tabindex="0"'))
  expect([stops('role="radio"'), stops('aria-pressed'), stops('role="switch"')[0]]).toEqual([
    [false, true],
    [false, true, false],
    false,
  ])
})
