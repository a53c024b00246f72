// @module-tag shared
// @module-tag own-page
// The situations of `forms.test.ts` that need a server: no script, hydration, and Back.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { bundle } from '../../bench/bundle.js'
import * as Plinth from '../../index.js'
import { checkboxes, code, CONTROLS, numberField, select, shown, slider } from '../helpers/controls.js'
import * as user from './harness/user.js'

const { click, eventually, press, run } = user
const ENGINE = { tags: ['engine'] }

/** The server and the page both run this. */
function createPage({ createSSRApp, ref }, Plinth, { template, value }) {
  const components = Object.fromEntries(Object.entries(Plinth).filter(([, part]) => part.setup))
  return createSSRApp({ components, template, setup: () => ({ value: (globalThis.model = ref(value)) }) })
}

const CLIENT = `import { createApp, createSSRApp, ref } from 'vue/dist/vue.esm-bundler.js'
  import * as Plinth from 'plinth-vue'
  import * as probes from '../test/browser/page/probes.js'
  Object.assign(window, probes, { problems: [] })
  console.warn = console.error = (...args) => problems.push(args.join(' '))
  // With this listener, Chromium and Firefox load the page again after Back. WebKit restores the running page.
  addEventListener('unload', () => {})
  const vue = { createSSRApp: page.isRendered ? createSSRApp : createApp, ref }
  window.start = () => void (window.root ??= (${createPage})(vue, Plinth, page).mount('main'))
  if (page.start === 'at once') start()
  window.isReady = true`

let server
let pageCount = 0
const files = new Map([['/sent', '<!doctype html><p>Sent</p>']])

beforeAll(async () => {
  files.set('/app.js', (await bundle(CLIENT, { mode: 'development' })).code)
  server = createServer(({ url }, response) => {
    const [path] = url.split('?')
    const isScript = path.endsWith('.js')
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    if (isScript) response.setHeader('Cache-Control', 'max-age=3600')
    response.end(files.get(path))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
})
afterAll(() => {
  server?.closeAllConnections()
  server?.close()
})

const urlOf = (path) => `http://127.0.0.1:${server.address().port}${path}`
const expectReady = () => eventually(() => window.isReady && document.readyState).toBe('complete')

/** Opens a form around a control. Its script starts `at once`, or when the test calls `start()`. */
async function visit(control, { value, start = 'on demand', isRendered = true } = {}) {
  const template = `<Form id="form" action="/sent"><button id="before" type="button">Before</button>
    <FieldRoot name="it"><FieldLabel>Label</FieldLabel>${control}</FieldRoot><button>Send</button></Form>`
  const page = { template, value, start, isRendered }
  const html = isRendered ? await renderToString(createPage({ createSSRApp, ref }, Plinth, page)) : ''
  const path = `/page-${++pageCount}`
  files.set(
    path,
    `<!doctype html><style>.box, .thumb { display: inline-block; width: 20px; height: 20px }</style><main>${html}</main>
    <script>page = ${JSON.stringify(page)}</script><script type="module" src="/app.js"></script>`,
  )
  await user.goto(urlOf(path))
  await expectReady()
}

const enter = async () => (await user.focusOn('#before'), press('Tab'))
const data = () => new FormData(document.querySelector('#form')).getAll('it')
const modelNow = () => run(() => model.value)

async function send() {
  await click('Send')
  await eventually(() => location.pathname).toBe('/sent')
  return run(() => new URLSearchParams(location.search).getAll('it'))
}

const goBack = () => user.goBack().then(expectReady)
const leaveAndGoBack = () => user.goto(urlOf('/sent')).then(goBack)

describe.each(CONTROLS)('$name', ({ markup, model, first, keys, next, sends: [before, after] }) => {
  const bound = markup(`v-model:${model}="value"`)

  test('with no script, sends what it shows, whatever the user tries', async () => {
    await visit(bound, { value: first })
    const atFirst = await run(shown)
    await click('Label')
    await press(...keys.filter((key) => key !== 'Enter'))
    const now = await run(shown)
    expect(await send()).toEqual(now === atFirst ? before : [now])
  })

  test('works once it has hydrated, also by its label', async () => {
    await visit(bound, { value: first })
    await run(() => start())
    await eventually(() => find('#form').noValidate).toBe(true)
    expect(await run(data)).toEqual(before)
    expect(await run(() => find('Label').control?.localName)).not.toBe('meter')
    await enter()
    await press(...keys)
    await eventually(() => model.value).toEqual(next)
    expect(await send()).toEqual(after)
  })

  test.for([
    ['rendered by a server', { start: 'at once' }],
    ['hydrated after the page has loaded', {}],
    ['rendered in the browser', { start: 'at once', isRendered: false }],
  ])('%s, sends what it shows after Back', ENGINE, async ([, options]) => {
    const hydrate = () => options.start || run(() => start())
    await visit(bound, { value: first, ...options })
    await hydrate()
    const states = [[await run(shown), before, first]]
    await enter()
    await press(...keys)
    await eventually(data).toEqual(after)
    states.push([await run(shown), after, next])

    await leaveAndGoBack()
    await hydrate()
    // Browsers differ on which inputs they restore.
    await run(() => frames(2))
    expect(states).toContainEqual([await run(shown), await run(data), await modelNow()])
  })
})

test.for([
  ['a checkbox group', checkboxes('v-model="value"'), ['b'], [' ', 'Tab', ' '], ['a']],
  ['a number field', numberField('v-model="value"'), 5, ['End', '0', 'Tab'], 50],
  ['a select', select('v-model="value"'), 'Apple', ['c'], 'Cherry'],
  [
    'a range, moved past where it ended',
    slider('v-model="value"', 2),
    [1, 2],
    ['Tab', 'End', 'Shift+Tab', 'PageUp'],
    [11, 100],
  ],
  ['a code, which is not sent again', code('v-model="value" auto-submit'), '', [...'1234'], '1234'],
])('Back brings back what was entered in %s', async ([, control, value, keys, entered]) => {
  await visit(control, { value, start: 'at once' })
  await enter()
  await press(...keys)
  if (control.includes('auto-submit')) {
    await eventually(() => location.pathname).toBe('/sent')
    await goBack()
  } else await leaveAndGoBack()
  await eventually(() => model.value).toEqual(entered)
  await run(() => frames(5))
  expect(await run(data)).toEqual([entered].flat().map(String))
  expect(await run(() => focused().localName)).toBe('body')
})

describe('before hydration', ENGINE, () => {
  const replaceText = (text) => enter().then(() => press('Control+a', ...text))
  const price = numberField(`v-model="value" locale="de" :format="{ style: 'percent' }"`)

  test('a formatted number is sent as a bare one, typed or not', async () => {
    await visit(price, { value: 0.5 })
    expect([await run(shown), await run(data)]).toEqual(['0.5', ['0.5']])
    await replaceText('0.75')
    expect(await run(data)).toEqual(['0.75'])
  })

  test.for([
    ['a number', price, 0.5, '0.75', 0.75],
    ['a code', code('v-model="value"'), '', '1234', '1234'],
  ])('what is typed for %s is in the form, and is kept', async ([, control, value, text, typed]) => {
    await visit(control, { value })
    await replaceText(text)
    expect(await run(data)).toEqual([text])
    await run(() => start())
    await eventually(() => model.value).toBe(typed)
    await eventually(data).toEqual([text])
  })

  test('the browser checks a Form', async () => {
    await visit('<Input class="it" required />')
    await click('Send')
    await eventually(() => focused().className).toBe('it')
  })

  test('an option that is chosen in a native select is kept', async () => {
    await visit('<Input as="select" v-model="value"><option>a</option><option>b</option></Input>', {
      value: 'a',
    })
    await enter()
    await press('b')
    await run(() => start())
    await eventually(() => model.value).toBe('b')
  })

  test.for([
    ['type="date"', '2026-03-09T10:00'],
    ['type="color"', '#ABCDEF'],
    ['type="email"', ' a@b.c '],
    ['as="textarea"', 'a\r\nb'],
  ])('a value that the browser cleans, with %s, stays in the model as it is', async ([attributes, value]) => {
    await visit(`<Input ${attributes} v-model="value" />`, { value, start: 'at once' })
    await run(() => frames(2))
    expect(await modelNow()).toBe(value)
  })
})
