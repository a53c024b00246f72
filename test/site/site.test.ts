import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { PHONE, violations, violationsInBothSchemes, visit } from './visit.js'

const expectFocusOn = (page, heading) =>
  expect.poll(() => page.locator(':is(h1, h2, h3):focus').allTextContents()).toEqual([heading])

const topOf = (locator) => locator.evaluate((element) => Math.round(element.getBoundingClientRect().top))

/** Where a heading stops, under the header. */
const LANDING = 80

/** The site saves the place a moment after scrolling stops. */
function isPlaceSaved() {
  const { block, top } = history.state.place ?? {}
  return (
    top !== undefined &&
    document.querySelectorAll('.prose > *, .tk-app')[block].getBoundingClientRect().top === top
  )
}

describe('moving about', () => {
  test('a link to a heading far down a page with demos lands on it, and the contents list follows', async () => {
    const { page } = await visit('/menu#api-menuitem')
    await expectFocusOn(page, 'MenuItem')
    expect(await topOf(page.locator('#api-menuitem'))).toBe(LANDING)
    const contents = page.getByRole('navigation', { name: 'On this page' })
    await expect.poll(() => contents.locator('[aria-current]').allInnerTexts()).toEqual(['MenuItem'])

    await contents.getByRole('link', { name: 'Keys' }).click()
    await expectFocusOn(page, 'Keys')
    await expect.poll(() => contents.locator('[aria-current]').allInnerTexts()).toEqual(['Keys'])
  })

  test("a type's link leads to its definition, and Back to where the reader was", async () => {
    const { page } = await visit('/separator#api-separator')
    const before = await page.evaluate(() => scrollY)
    await page.locator('.prose').getByRole('link', { name: 'Orientation', exact: true }).first().click()
    await expectFocusOn(page, 'Orientation')
    expect(await page.title()).toBe('Types · Plinth')
    await page.goBack()
    await expect
      .poll(() => page.evaluate(() => [document.title, scrollY]))
      .toEqual(['Separator · Plinth', before])
  })

  test('a new page starts at its title, which has focus', async () => {
    const { page } = await visit('/separator#keys')
    await page.getByRole('navigation', { name: 'Manual' }).getByRole('link', { name: 'Meter' }).click()
    await expectFocusOn(page, 'Meter')
    expect(await page.evaluate(() => [document.activeElement.localName, scrollY])).toEqual(['h1', 0])
  })

  test('the first tab stop skips to the text', async () => {
    const { page } = await visit('/separator')
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    expect(await page.locator('main:focus').count()).toBe(1)
  })

  test('on a phone the pages are in a drawer, which closes for the one that is chosen', async () => {
    const { page } = await visit('/separator#keys', { viewport: PHONE })
    const before = await page.evaluate(() => scrollY)
    await page.getByRole('button', { name: 'Pages' }).focus()
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').waitFor()
    expect(await page.evaluate(() => scrollY)).toBe(before)
    expect(await violations(page, '[role=dialog]')).toEqual([])

    await page.getByRole('dialog').getByRole('link', { name: 'Meter' }).click()
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await expectFocusOn(page, 'Meter')
  })

  test.each(['/separator', '/separator#keys', '/tracker'])(
    'a reload of %s keeps the place',
    async (route) => {
      const { page } = await visit(route, { viewport: PHONE })
      await page.evaluate(() => scrollTo(0, 400))
      await page.waitForFunction(isPlaceSaved)
      await page.reload()
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(400)
    },
  )

  test('on a phone, Back finds the heading although the contents list above it has folded', async () => {
    const { page } = await visit('/separator', { viewport: PHONE })
    await page.getByRole('button', { name: 'On this page' }).click()
    await page.getByRole('navigation', { name: 'On this page' }).getByRole('link', { name: 'Keys' }).click()
    await expectFocusOn(page, 'Keys')
    await page.getByRole('button', { name: 'Pages' }).press('Enter')
    await page.getByRole('dialog').getByRole('link', { name: 'Meter' }).click()
    await expectFocusOn(page, 'Meter')
    await page.goBack()
    await page.getByRole('heading', { level: 1, name: 'Separator' }).waitFor()
    await expect.poll(async () => Math.abs((await topOf(page.locator('#keys'))) - LANDING)).toBeLessThan(2)
  })

  test('an address that is no page says so', async () => {
    const { page } = await visit('/nowhere')
    expect(await page.locator('h1').innerText()).toBe('No such page')
  })

  test('the theme that was chosen lasts into the example app', async () => {
    const { page } = await visit('/')
    await page.getByRole('switch', { name: 'Dark' }).click()
    await page.getByRole('banner').getByRole('link', { name: 'Example app' }).click()
    await page.locator('.prose').waitFor({ state: 'detached' })
    expect(await page.getByRole('switch', { name: /Dark/ }).isChecked()).toBe(true)
    expect(await page.locator('html.dark').count()).toBe(1)
  })

  test.each([
    ['dark', 'light'],
    ['light', 'dark'],
  ])(
    '%s, chosen on a %s system, lasts through a reload, from before the app has loaded',
    async (chosen, colorScheme) => {
      const { page } = await visit('/separator', { colorScheme })
      const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)
      await page.getByRole('switch', { name: 'Dark' }).click()
      await page.reload()
      expect(await page.getByRole('switch', { name: 'Dark' }).isChecked()).toBe(chosen === 'dark')
      expect(await scheme()).toBe(chosen)

      await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
      await page.reload()
      expect(await page.locator('#app > *').count()).toBe(0)
      expect(await scheme()).toBe(chosen)
    },
  )
})

describe('search', () => {
  async function search(query) {
    const { page } = await visit('/separator')
    await page.keyboard.press('Control+k')
    await page.locator('[role=combobox]:focus').waitFor()
    await page.keyboard.type(query)
    return page
  }

  test.each([
    ['tooltip', '/tooltip', 'Tooltip'],
    ['acordion', '/accordion', 'Accordion'],
    ['dailog', '/dialog', 'Dialog'],
    ['dropdown', '/menu', 'Menu'],
    ['modal', '/dialog', 'Dialog'],
    ['side-offset', '/positioning#offsets', 'Offsets'],
    ['sideOffset', '/positioning#offsets', 'Offsets'],
    ['MenuRadioItem', '/menu#api-menuradioitem', 'MenuRadioItem'],
    ['usedialog', '/dialog#api-usedialog', 'useDialog'],
    ['separator', '/separator', 'Separator'],
  ])('%s and Enter lead to %s, and focus goes there', async (query, route, heading) => {
    const page = await search(query)
    await page.locator(`[role=option][data-highlighted][href="#${route}"]`).waitFor()
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await expectFocusOn(page, heading)
    expect(new URL(page.url()).hash).toBe(`#${route}`)
  })

  test("swapped letters and other libraries' names find the family first", async () => {
    const page = await search('')
    for (const [query, route] of Object.entries({
      mneu: '/menu',
      'alert dailog': '/alert-dialog',
      DropdownMenu: '/menu',
      sheet: '/drawer',
      snackbar: '/toast',
      'pin input': '/otp-field',
      HoverCard: '/preview-card',
      multiselect: '/combobox',
      'segmented control': '/toggle-group',
      // A family's own name still ranks above the other names for a family.
      menu: '/menu',
      select: '/select',
      toggle: '/toggle',
      input: '/input',
      button: '/button',
      list: '/list',
      form: '/form',
      divider: '/separator',
    })) {
      await page.getByRole('combobox').fill(query)
      await expect
        .poll(() => page.getByRole('option').first().getAttribute('href'), { message: query })
        .toBe(`#${route}`)
    }
    expect(await page.getByRole('option').first().innerText()).toContain('Also called: Divider')
  })

  test('a tap on its button focuses the input', async () => {
    const { page } = await visit('/separator', { viewport: PHONE, hasTouch: true })
    await page.getByRole('button', { name: 'Search' }).tap()
    await page.locator('[role=combobox]:focus').waitFor()
  })

  test('a query that finds nothing stays text, and Escape hands focus back', async () => {
    const { page } = await visit('/separator')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.keyboard.type('<img src=zzzz> (')
    await page.getByRole('status').getByText('Nothing was found for “<img src=zzzz> (”.').waitFor()
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    expect(await page.getByRole('button', { name: 'Search' }).and(page.locator(':focus')).count()).toBe(1)
  })

  test('it passes axe, and a click takes any result', async () => {
    const page = await search('focus')
    const third = page.getByRole('option').nth(2)
    const href = await third.getAttribute('href')
    expect(await violationsInBothSchemes(page, '[role=dialog]')).toEqual([])
    await third.click()
    await expect.poll(() => new URL(page.url()).hash).toBe(href)
  })
})

describe("a demo's source", () => {
  const permissions = ['clipboard-read', 'clipboard-write']

  test('has a tab for each file that it needs, and each is copied whole', async () => {
    const { page } = await visit('/menubar', { permissions })
    const demo = page.locator('[data-demo="menubar/Application.vue"]')
    const names = await demo.getByRole('tab').allInnerTexts()
    expect(names).toEqual(['Application.vue', '../theme.css', '../popup.css'])
    for (const name of names) {
      await demo.getByRole('tab', { name }).click()
      await demo.getByRole('button', { name: /^Cop/ }).click()
      await expect
        .poll(() => page.evaluate(() => navigator.clipboard.readText()))
        .toBe(readFileSync(`playground/demos/menubar/${name}`, 'utf8').trimEnd())
    }
  })

  test('shows every tab of many, on a phone', async () => {
    const { page } = await visit('/toolbar', { viewport: PHONE })
    const list = page.locator('[data-demo="toolbar/Editor.vue"]').getByRole('tablist')
    expect(await list.getByRole('tab').count()).toBeGreaterThan(5)
    expect(await list.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0)
  })

  test('opens with its imports folded', async () => {
    const { page } = await visit('/menubar')
    const pane = page.locator('[data-demo="menubar/Application.vue"]').getByRole('tabpanel')
    expect(await pane.innerText()).not.toContain('plinth-vue')
    await pane.getByRole('button', { name: /lines of imports/ }).click()
    await pane.getByText('plinth-vue/menu').waitFor()
  })
})

test('each command that adds the tarball is copied alone', async () => {
  const { page } = await visit('/install', { permissions: ['clipboard-read', 'clipboard-write'] })
  for (const command of ['npm install', 'pnpm add', 'yarn add']) {
    await page.locator('.source-block', { hasText: command }).getByRole('button').click()
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(`${command} ./plinth-vue-0.1.0.tgz`)
  }
})
