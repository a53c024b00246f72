import { readFileSync } from 'node:fs'
import type { Browser } from 'playwright-core'
import { here } from './bundle.js'
import { trackPauses } from './trackPauses.js'

const STYLE = readFileSync(here('./pages/page.css'), 'utf8')

/** The page counts as idle once it uses less than `IDLE` milliseconds of CPU time within `WINDOW` milliseconds. */
const IDLE = 1
const WINDOW = 60

const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms))

export type Meter = Awaited<ReturnType<typeof openMeter>>

/** A fresh page with `code` loaded, and the means to measure it. */
export async function openMeter(browser: Browser, code: string) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } })
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  await page.setContent(`<!doctype html><style>${STYLE}</style><div id="app"></div>`)
  await page.evaluate(trackPauses)
  await page.addScriptTag({ content: code, type: 'module' })

  const evaluate = async (expression: string): Promise<unknown> =>
    (await cdp.send('Runtime.evaluate', { expression, returnByValue: true, awaitPromise: true })).result.value

  async function read() {
    const { metrics } = await cdp.send('Performance.getMetrics')
    const ms = (name: string) => metrics.find((metric) => metric.name === name)!.value * 1000
    return { task: ms('TaskDuration'), script: ms('ScriptDuration') }
  }

  async function idle() {
    for (let last = await read(); ;) {
      await sleep(WINDOW)
      const now = await read()
      if (now.task - last.task < IDLE && !(await evaluate('afterPauses()'))) return now
      last = now
    }
  }

  return {
    page,
    cdp,
    evaluate,
    press: (key: string) => page.keyboard.press(key),
    /** Main-thread CPU time from the start of `action` until the page is idle again. */
    async time(action: () => Promise<unknown>) {
      const before = await idle()
      await action()
      const after = await idle()
      return { task: after.task - before.task, script: after.script - before.script }
    },
    async heap() {
      await cdp.send('HeapProfiler.collectGarbage')
      return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1000
    },
    async check(expression: string, expected: string | number) {
      const actual = await evaluate(expression)
      if (errors.length) throw errors[0]
      if (actual !== expected) throw new Error(`${expression} is ${actual}, not ${expected}.`)
    },
  }
}
