// @module-tag calendar
// @module-tag date-picker
// @module-tag own-page
// A server in UTC, on another day and in English, and browsers around the world.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { bundle } from '../../../bench/bundle.js'
import * as Plinth from '../../../index.js'
import { calendar, dateField } from '../../helpers/dates.js'
import { chromium } from '../harness/user.js'

const TEMPLATE = `${calendar('v-model="day"')}${dateField('v-model="day"')}
  ${dateField('v-model="meeting" granularity="minute" time-zone="America/Sao_Paulo" locale="en-GB"').replace('"input"', '"meeting"')}`

/** The server and the page both run this. */
function createPage({ createSSRApp, ref }, Plinth, template) {
  const components = Object.fromEntries(Object.entries(Plinth).filter(([, part]) => part.setup))
  const setup = () => (globalThis.models = { day: ref(null), meeting: ref('2018-11-03T03:30:00Z') })
  return createSSRApp({ components, template, setup })
}

const CLIENT = `import { createSSRApp, ref } from 'vue/dist/vue.esm-bundler.js'
  import * as Plinth from 'plinth-vue'
  void (${createPage})({ createSSRApp, ref }, Plinth, ${JSON.stringify(TEMPLATE)}).mount('main')`

let server

beforeAll(async () => {
  const { code } = await bundle(CLIENT, { mode: 'development' })
  vi.setSystemTime('2018-09-30T12:00Z')
  const html = await renderToString(createPage({ createSSRApp, ref }, Plinth, TEMPLATE))
  vi.useRealTimers()
  server = createServer(({ url }, response) => {
    response.setHeader('Content-Type', `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(
      url.endsWith('.js')
        ? code
        : `<!doctype html><main>${html}</main><script type="module" src="/app.js"></script>`,
    )
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
})
afterAll(() => {
  server?.closeAllConnections()
  server?.close()
})

// On 4 November 2018, São Paulo's clocks skipped midnight, and Havana's repeated it.
test.for([
  ['Pacific/Pago_Pago', 'en-US', '2018-11-03', '11/04/2018'],
  ['America/Havana', 'es', '2018-11-04', '04/11/2018'],
  ['America/Sao_Paulo', 'pt-BR', '2018-11-04', '04/11/2018'],
  ['Asia/Kathmandu', 'de', '2018-11-04', '04.11.2018'],
  ['Pacific/Kiritimati', 'ja', '2018-11-05', '2018/11/04'],
])(
  'in %s and %s, the page hydrates, marks %s, and keeps the day that is picked',
  async ([timezoneId, locale, today, text]) => {
    const context = await chromium().page.context().browser().newContext({ timezoneId, locale })
    onTestFinished(() => context.close())
    const page = await context.newPage()
    const problems = []
    page.on(
      'console',
      (message) => ['warning', 'error'].includes(message.type()) && problems.push(message.text()),
    )
    await page.clock.setFixedTime('2018-11-04T10:30Z')
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    const models = () => page.evaluate(() => [models.day.value, models.meeting.value])

    await expect.poll(() => page.locator('[data-today]').getAttribute('data-value')).toBe(today)
    const days = await page.locator('[role=gridcell]:not([data-outside])').allTextContents()
    expect(days).toEqual(Array.from({ length: 30 }, (_, index) => String(index + 1)))
    await page.locator('[role=gridcell]:not([data-outside])').nth(3).click()
    expect(await page.inputValue('#input')).toBe(text)

    // A step of a day from half past midnight lands in the hour that São Paulo skipped.
    expect(await page.inputValue('#meeting')).toBe('03/11/2018, 00:30')
    for (const key of ['Home', 'ArrowUp']) await page.press('#meeting', key)
    await expect.poll(models).toEqual(['2018-11-04', '2018-11-04T03:30:00Z'])
    expect([await page.inputValue('#meeting'), problems]).toEqual(['04/11/2018, 01:30', []])
  },
)
