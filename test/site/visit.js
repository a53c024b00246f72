import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest'
import { launchChromium } from '../browser/harness/chromium.js'
import { violations } from '../helpers/axe.js'

export { violations }

export const PHONE = { width: 360, height: 700 }

/**
 * Options for a click or a hover inside an anchored popup. When Playwright retries because the popup is still
 * animating, it scrolls the page. The popup follows its anchor a frame later, and the pointer misses the item.
 */
export const NO_SCROLL = { scroll: 'none' }

let browser

beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

/** Opens a route of the site. Any warning or error in the page fails the test. */
export async function visit(route, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options })
  const problems = []
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  onTestFinished(() => page.close().then(() => expect(problems).toEqual([])))

  await page.goto(`${inject('pageUrl')}#${route}`)
  await page.locator('h1').waitFor()
  return { page, stage: (name) => page.locator(`[data-demo$="/${name}.vue"] .demo-stage`) }
}

/** The violations that axe finds in the dark scheme and then in the light scheme. The page stays light. */
export async function violationsInBothSchemes(page, context) {
  const found = []
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme })
    await page.locator(colorScheme === 'dark' ? 'html.dark' : 'html:not(.dark)').waitFor()
    found.push(...(await violations(page, context)).map((each) => `${colorScheme}: ${each}`))
  }
  return found
}
