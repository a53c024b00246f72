import { readdirSync, readFileSync } from 'node:fs'
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { pages } from '../../../playground/pages.js'
import { launchChromium } from '../harness/chromium.js'
import { serveApp } from '../harness/serveApp.js'

let app, browser

beforeAll(async () => {
  app = await serveApp({ root: 'playground', define: { 'process.env.NODE_ENV': '"development"' } })
  browser = await launchChromium()
}, 180_000)
afterAll(() => Promise.all([browser?.close(), app?.close()]))

async function visit(slug, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options })
  const problems = []
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  onTestFinished(() => page.close().then(() => expect(problems).toEqual([])))

  await page.goto(`${app.url}#/${slug}`)
  const { length } = pages.find((each) => each.slug === slug).demos
  await expect
    .poll(() => page.locator('.demo-frame:has(.demo-stage > *):has(.source-code)').count())
    .toBe(length)
  return { page, stage: (name) => page.locator(`[data-demo="${slug}/${name}"] .demo-stage`) }
}

async function violations(page, include) {
  await page.waitForFunction(() => !document.getAnimations().some((each) => each.playState === 'running'))
  if (!(await page.evaluate(() => !!window.axe))) await page.addScriptTag({ content: axe.source })
  const found = await page.evaluate(
    (include) =>
      window.axe.run(include, {
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
        resultTypes: ['violations'],
      }),
    include,
  )
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

const POPUP = '.popup[data-open], [role=menu][data-open]'

test('every demo is on a page', () => {
  const files = pages.flatMap(({ slug }) =>
    readdirSync(`playground/demos/${slug}`)
      .filter((file) => file.endsWith('.vue'))
      .map((file) => `${slug}/${file}`),
  )
  expect(files.sort()).toEqual(
    pages.flatMap(({ slug, demos }) => demos.map(([file]) => `${slug}/${file}.vue`)).sort(),
  )
})

describe.each(pages)('$title', ({ slug, demos }) => {
  test.each(['light', 'dark'])(
    'in %s, axe finds nothing, with each popup closed and open',
    async (colorScheme) => {
      const { page, stage } = await visit(slug, { colorScheme })
      // Source panes are alike on every page, so one page checks them.
      const exclude = slug === 'menu' ? [] : ['.source-code']
      expect(await violations(page, { include: ['html'], exclude })).toEqual([])

      for (const [name] of demos) {
        for (const opener of await stage(name)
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
          expect(await violations(page, [`[data-demo="${slug}/${name}"] .demo-stage`, POPUP]), name).toEqual(
            [],
          )

          await page.keyboard.press('Escape')
          await page.locator('[data-open], [data-ending-style]').first().waitFor({ state: 'detached' })
          // One row of the table stands for all.
          if (name === 'Table') break
        }
      }
    },
    180_000,
  )

  test('fits a phone', async () => {
    const { page } = await visit(slug, { viewport: { width: 360, height: 700 } })
    expect(
      await page.evaluate(
        () =>
          [document.documentElement, ...document.querySelectorAll('.demo-stage')].filter(
            (each) => each.scrollWidth > each.clientWidth,
          ).length,
      ),
    ).toBe(0)
  })
})

describe.each(['light', 'dark'])('in %s, axe finds nothing in', (colorScheme) => {
  test.each([
    ['tooltip', 'Toolbar', 'hover', '[role=tooltip]'],
    ['tooltip', 'WithPopover', 'hover', '[role=tooltip]'],
    ['navigation-menu', 'Site', 'hover', 'nav[data-side]'],
    ['navigation-menu', 'Inline', 'hover', 'nav[data-side]'],
    ['toast', 'Stack', 'click', '.toast'],
    ['toast', 'Anchored', 'click', '.tooltip'],
    ['toast', 'Manager', 'click', '.banner'],
  ])('the open %s of %s', async (slug, name, act, shown) => {
    const { page, stage } = await visit(slug, { colorScheme, permissions: ['clipboard-write'] })
    await stage(name).getByRole('button').first()[act]()
    await page.locator(shown).first().waitFor()
    // The pointer keeps a toast from timing out.
    if (slug === 'toast') await page.locator(shown).first().hover()
    expect(await violations(page, shown)).toEqual([])
  })
})

test.each(['light', 'dark'])('in %s, axe finds nothing in forms that show errors', async (colorScheme) => {
  const { page, stage } = await visit('forms', { colorScheme })
  for (const name of ['SignUp', 'VeeValidate', 'Zod', 'Composable']) {
    await stage(name).locator('.primary').click()
    await stage(name).locator('.form-error').first().waitFor()
  }
  expect(await violations(page, '.demo-stage')).toEqual([])
})

test("the sign-up form shows its slow check and its server's error, and is then accepted", async () => {
  const { page, stage } = await visit('forms')
  const form = stage('SignUp')
  await form.getByLabel('Username').fill('ada')
  await form.getByText('is taken').waitFor()

  await form.getByLabel('Username').fill('grace')
  await form.getByLabel('Email').fill('grace@example.com')
  await form.getByLabel('Password').fill('colonnade')
  await form.getByRole('checkbox').click()
  await page.keyboard.press('Enter')
  await form.getByText('already has an account').waitFor()

  await form.locator('[name=email]:focus').fill('grace@example.org')
  await page.keyboard.press('Enter')
  await form.getByText('Welcome, grace.').waitFor()
})

test('a row is deleted only once its question is answered with yes', async () => {
  const { page, stage } = await visit('alert-dialog')
  const menus = stage('Ask').locator('[aria-haspopup=menu]')
  const count = await menus.count()
  for (const [answer, left] of [
    [0, count],
    [1, count - 1],
  ]) {
    await menus.first().click()
    await page.getByRole('menuitem', { name: /Delete/ }).click()
    await page.getByRole('alertdialog').getByRole('button').nth(answer).click()
    await page.locator('[role=alertdialog]').waitFor({ state: 'detached' })
    expect(await menus.count()).toBe(left)
  }
})

test.each(['EditMenu', 'EditMenuComposable'])('%s edits', async (name) => {
  const { page, stage } = await visit('menu')
  const field = stage(name).getByRole('textbox')
  await field.fill('stone')
  for (const [command, value] of [
    ['Select all', 'stone'],
    ['Cut', ''],
    ['Paste', 'stone'],
    ['Paste', 'stonestone'],
    ['Undo', 'stone'],
  ]) {
    await stage(name).getByRole('button').click()
    await page.getByRole('menuitem', { name: command }).click()
    await page.getByRole('menu').waitFor({ state: 'detached' })
    expect(await field.inputValue()).toBe(value)
  }
})

test('the menu from composables alone sets its options', async () => {
  const { page, stage } = await visit('menu')
  await stage('Composed').getByRole('button').focus()
  for (const keys of [
    ['Enter', 'Enter'],
    ['Enter', 'End', 'ArrowRight', 'l', 'Enter'],
  ])
    for (const key of keys) await page.keyboard.press(key)
  await stage('Composed').getByText('Large text, not wrapped').waitFor()
})

test('the controls move the popup', async () => {
  const { page, stage } = await visit('menu')
  await stage('Placement').getByRole('combobox').first().selectOption('right')
  await stage('Placement').getByRole('button').click()
  expect(await page.getByRole('menu').getAttribute('data-side')).toBe('right')
})

test('the rendering demos do what they say', async () => {
  const { stage } = await visit('rendering')
  expect(await stage('RenderProp').locator('p + strong').count()).toBe(1)
  await stage('RenderFunction').getByRole('button').click()
  expect(await stage('RenderFunction').locator('.button[data-odd]').textContent()).toBe('1 is odd')
  await stage('MergedRefs').getByRole('button').click()
  await stage('MergedRefs')
    .getByText(/This button is \d+ px wide/)
    .waitFor()
})

test("a demo's source can be copied", async () => {
  const { page } = await visit('menubar', { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.getByRole('button', { name: 'Copy', exact: true }).click()
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(readFileSync('playground/demos/menubar/Application.vue', 'utf8').trimEnd())
})
