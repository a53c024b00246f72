// @module-tag shared
// @module-tag own-page
// @module-tag engine
import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bundle, importBundle } from '../../bench/bundle.js'
import * as user from './harness/user.js'

const APP = `import { createSSRApp } from 'vue'
  import { Everything } from '../test/helpers/Everything.js'`

const PROBES = `import * as probes from '../test/browser/page/probes.js'
  Object.assign(window, probes, { problems: [] })
  console.warn = console.error = (...args) => problems.push(args.join(' '))
  addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective))`

const CLIENT = `${APP}
  ${PROBES}
  createSSRApp(Everything, { open: location.search === '?open' }).mount('main')`

const SERVER = `${APP}
  import { renderToString } from 'vue/server-renderer'
  export default (open) => renderToString(createSSRApp(Everything, { open }))`

let server
/** Pages and scripts that a test adds. They allow only inline scripts that have this nonce. */
const files = new Map()
const NONCE = 'cGxpbnRo'

beforeAll(async () => {
  const { code: client } = await bundle(CLIENT, { mode: 'development' })
  const render = await importBundle(SERVER)
  server = createServer(async ({ url }, response) => {
    const isScript = url.endsWith('.js')
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    const policy = files.has(url) ? `script-src 'self' 'nonce-${NONCE}'` : "default-src 'self'"
    response.setHeader('Content-Security-Policy', policy)
    if (files.has(url)) return response.end(files.get(url))
    // Renders the opposite state first, to show that no state leaks from one request to the next.
    await render(url !== '/?open')
    response.end(
      isScript
        ? client
        : `<!doctype html><main>${await render(url === '/?open')}</main><script type="module" src="/app.js"></script>`,
    )
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
})
afterAll(() => {
  server?.closeAllConnections()
  server?.close()
})

const visit = (query) => user.goto(`http://127.0.0.1:${server.address().port}/${query}`)

test('open popups hydrate under a strict Content Security Policy, and are put in place', async () => {
  await visit('?open')
  await user.expectShown('Card')
  expect((await user.box('Card')).left).toBeCloseTo((await user.box('Link')).right, -0.5)
  expect((await user.box('Check')).top).toBeCloseTo((await user.box('#menu')).bottom, -0.5)
  expect((await user.box('Hint')).top).toBeCloseTo((await user.box('Tooltip')).bottom, -0.5)
  await user.box('Welcome')
})

test('closed ones hydrate, and open', async () => {
  await visit('')
  for (const [trigger, key, item] of [
    ['Menu', 'Enter', 'Check'],
    ['Area', 'Shift+F10', 'Context'],
    ['View', 'Enter', 'In View'],
    ['Row', 'Enter', 'Row 1'],
    ['Own', 'Enter', 'Own item'],
    ...['Dialog', 'AlertDialog', 'Drawer', 'Popover'].map((name) => [name, 'Enter', `Close ${name}`]),
    ['Own dialog', 'Enter', 'Close own'],
  ]) {
    await user.focusOn(trigger)
    await user.press(key)
    await user.expectFocus(item)
    await user.press('Escape')
    await user.expectGone(item)
  }
  await user.moveTo('Link', 2)
  await user.expectShown('Card')
})

test('an indicator with renderBeforeHydration and a nonce is in place before any script of ours loads, and hydrates', async () => {
  const app = `import { createSSRApp, h } from 'vue'
    import { createPlinth, Tabs } from 'plinth-vue'
    const tabs = () => [...['One', 'Two'].map((value) => h(Tabs.Tab, { value }, () => value)), h(Tabs.Indicator, { id: 'mark', renderBeforeHydration: true })]
    const app = () => createSSRApp({ render: () => h(Tabs.Root, { defaultValue: 'Two' }, () => h(Tabs.List, tabs)) }).use(createPlinth({ nonce: '${NONCE}' }))`
  const render = await importBundle(`${app}
    import { renderToString } from 'vue/server-renderer'
    export default () => renderToString(app())`)
  const { code } = await bundle(`${app}\n${PROBES}\nwindow.hydrate = () => void app().mount('main')`, {
    mode: 'development',
  })
  files.set('/early.js', code)
  files.set(
    '/early',
    `<!doctype html><style>[role=tablist] { position: relative } #mark { position: absolute; left: var(--active-tab-left) }</style>
    <main>${await render()}</main><script type="module" src="/early.js"></script>`,
  )
  const expectUnder = (tab) =>
    user.eventually((tab) => Math.abs(boxOf('#mark').left - boxOf(tab).left), tab).toBeLessThan(0.5)

  await visit('early')
  await user.eventually(() => 'hydrate' in window).toBe(true)
  await expectUnder('Two')
  await user.run(() => hydrate())
  await user.expectStill(() => expectUnder('Two'))
  await user.click('One')
  await expectUnder('One')
  expect(await user.run(() => all('main script').length)).toBe(0)
})
