import { expect, test } from 'vitest'
import { PAGES } from '../helpers/manual.js'
import { PHONE, violationsInBothSchemes, visit } from './visit.js'

const POPUP = '.popup[data-open], [role=menu][data-open]'

/** Between them they have every kind of text, table and code. On the others, axe checks only the demos. */
const CHECKED_WHOLE = ['/', '/separator', '/getting-started']

async function expectPopupsToPass(page, demo) {
  const stage = `[data-demo="${demo}"] .demo-stage`
  for (const opener of await page
    .locator(stage)
    .locator('button[aria-haspopup], a.link, .area, canvas')
    .all()) {
    const tag = await opener.evaluate(
      (element) => (element.scrollIntoView({ block: 'center' }), element.localName),
    )
    if (tag === 'a') await opener.hover()
    else await opener.click({ button: tag === 'button' ? 'left' : 'right' })
    await page.locator(POPUP).first().waitFor()

    const submenu = page.locator('[data-open] [role=menuitem][aria-haspopup]').first()
    if (await submenu.count()) await submenu.click()
    else await page.keyboard.press(tag === 'a' ? 'Shift' : 'ArrowDown')
    expect(await violationsInBothSchemes(page, [stage, POPUP]), demo).toEqual([])

    await page.keyboard.press('Escape')
    await page.locator(`${POPUP}, [data-ending-style]`).first().waitFor({ state: 'detached' })
    // One row of a table stands for all.
    if (await opener.evaluate((element) => !!element.closest('td'))) break
  }
}

test.each(PAGES)(
  '$route passes axe in light and dark, with each popup closed and open, and fits a phone',
  async ({ route, demos }) => {
    const { page } = await visit(route)
    expect(await page.locator('.demo:has(.demo-stage > *):has(.source-line)').count()).toBe(demos.length)

    const context = CHECKED_WHOLE.includes(route) ? 'html' : demos.length && '.demo-stage'
    if (context) expect(await violationsInBothSchemes(page, context)).toEqual([])
    for (const demo of demos) await expectPopupsToPass(page, demo)

    await page.setViewportSize(PHONE)
    await page.getByLabel('Pages', { exact: true }).waitFor()
    const tooWide = () =>
      [document.documentElement, ...document.querySelectorAll('.demo-stage')]
        .filter((each) => each.scrollWidth > each.clientWidth)
        .map((each) => each.parentElement?.dataset.demo ?? 'the page')
    expect(await page.evaluate(tooWide)).toEqual([])
  },
  180_000,
)
