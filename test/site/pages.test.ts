import { expect, test } from 'vitest'
import { PAGES } from '../helpers/manual.js'
import { NO_SCROLL, PHONE, violationsInBothSchemes, visit } from './visit.js'

const POPUP = '.demo-popup[data-open], [role=menu][data-open]'

/** Together these pages have every kind of text, table and code. On other pages, axe checks only the demos. */
const CHECKED_WHOLE = ['/', '/separator', '/getting-started']

async function expectPopupsToPass(page, demo) {
  const stage = `[data-demo="${demo}"] .demo-stage`
  for (const opener of await page
    .locator(stage)
    .locator('button[aria-haspopup], a.demo-link, .area, canvas')
    .all()) {
    const tag = await opener.evaluate(
      (element) => (element.scrollIntoView({ block: 'center' }), element.localName),
    )
    if (tag === 'a') await opener.hover()
    else await opener.click({ button: tag === 'button' ? 'left' : 'right' })
    await page.locator(POPUP).first().waitFor()

    const submenu = page.locator('[data-open] [role=menuitem][aria-haspopup]').first()
    if (await submenu.count()) await submenu.click(NO_SCROLL)
    else await page.keyboard.press(tag === 'a' ? 'Shift' : 'ArrowDown')
    expect(await violationsInBothSchemes(page, [stage, POPUP]), demo).toEqual([])

    await page.keyboard.press('Escape')
    await page.locator(`${POPUP}, [data-ending-style]`).first().waitFor({ state: 'detached' })
    // The rows of a table are alike, so only the first row is checked.
    if (await opener.evaluate((element) => !!element.closest('td'))) break
  }
}

const findTooWide = () =>
  [document.documentElement, ...document.querySelectorAll('.demo-stage')]
    .filter((each) => each.scrollWidth > each.clientWidth)
    .map((each) => each.parentElement?.dataset.demo ?? 'the page')

async function expectToFitPhone(page) {
  const desktop = page.viewportSize()
  const drawerButton = page.locator('header [aria-label=Pages]')
  await page.setViewportSize(PHONE)
  await drawerButton.waitFor()
  // After a resize, the page can overflow for a few frames.
  await expect.poll(() => page.evaluate(findTooWide), { timeout: 5000 }).toEqual([])
  await page.setViewportSize(desktop)
  await drawerButton.waitFor({ state: 'detached' })
}

test.each(PAGES)(
  '$route passes axe in light and dark, with each popup closed and open, and fits a phone',
  async ({ route, demos }) => {
    const { page } = await visit(route)
    expect(await page.locator('.demo:has(.demo-stage > *):has(.source-line)').count()).toBe(demos.length)

    await expectToFitPhone(page)

    if (CHECKED_WHOLE.includes(route)) expect(await violationsInBothSchemes(page, 'html')).toEqual([])
    if (!demos.length) return
    // Each run of axe walks the whole page, even to check a small part, so this removes the largest other parts.
    await page.locator('.source, .prose-table').evaluateAll((all) => all.forEach((each) => each.remove()))
    expect(await violationsInBothSchemes(page, '.demo-stage')).toEqual([])
    for (const demo of demos) await expectPopupsToPass(page, demo)
  },
  180_000,
)
