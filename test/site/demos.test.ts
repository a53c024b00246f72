import { expect, test } from 'vitest'
import { NO_SCROLL, violationsInBothSchemes, visit } from './visit.js'

test.each([
  ['/tooltip', 'Toolbar', 'hover', '[role=tooltip]'],
  ['/tooltip', 'WithPopover', 'hover', '[role=tooltip]'],
  ['/navigation-menu', 'Site', 'hover', 'nav[data-side]'],
  ['/navigation-menu', 'Inline', 'hover', 'nav[data-side]'],
  ['/toast', 'Stack', 'click', '.demo-toast'],
  ['/toast', 'Anchored', 'click', '.demo-tooltip'],
  ['/toast', 'Manager', 'click', '.banner'],
])('axe finds nothing in what is open on %s in %s', async (route, name, act, shown) => {
  const { page, stage } = await visit(route, { permissions: ['clipboard-write'] })
  await stage(name).getByRole('button').first()[act]()
  await page.locator(shown).first().waitFor()
  // The pointer keeps a toast from timing out.
  if (route === '/toast') await page.locator(shown).first().hover()
  expect(await violationsInBothSchemes(page, shown)).toEqual([])
})

test.each([
  ['/form', ['SignUp', 'Tabs']],
  ['/schemas', ['Guests']],
  ['/language', ['VueI18n', 'RightToLeft']],
  ['/field', ['Composable']],
  ['/forms', ['VeeValidate', 'Zod']],
])('axe finds nothing in the forms of %s while they show errors', async (route, names) => {
  const { page, stage } = await visit(route)
  for (const name of names) {
    await stage(name).locator('.demo-primary').click()
    await stage(name).locator('.demo-form-error').first().waitFor()
  }
  expect(await violationsInBothSchemes(page, '.demo-stage')).toEqual([])
})

test("the sign-up form shows its slow check and its server's error, and is then accepted", async () => {
  const { page, stage } = await visit('/form')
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
  const { page, stage } = await visit('/alert-dialog')
  const menus = stage('Ask').locator('[aria-haspopup=menu]')
  const count = await menus.count()
  for (const [answer, left] of [
    [0, count],
    [1, count - 1],
  ]) {
    await menus.first().click()
    await page.getByRole('menuitem', { name: /Delete/ }).click(NO_SCROLL)
    await page.getByRole('alertdialog').getByRole('button').nth(answer).click()
    await page.locator('[role=alertdialog]').waitFor({ state: 'detached' })
    expect(await menus.count()).toBe(left)
  }
})

test.each(['EditMenu', 'EditMenuComposable'])('%s edits', async (name) => {
  const { page, stage } = await visit('/menu')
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
    await page.getByRole('menuitem', { name: command }).click(NO_SCROLL)
    await page.getByRole('menu').waitFor({ state: 'detached' })
    expect(await field.inputValue()).toBe(value)
  }
})

test('the menu from composables alone sets its options', async () => {
  const { page, stage } = await visit('/menu')
  await stage('Composed').getByRole('button').focus()
  for (const keys of [
    ['Enter', 'Enter'],
    ['Enter', 'End', 'ArrowRight', 'l', 'Enter'],
  ])
    for (const key of keys) await page.keyboard.press(key)
  await stage('Composed').getByText('Large text, not wrapped').waitFor()
})

test('the controls move the popup', async () => {
  const { page, stage } = await visit('/positioning')
  await stage('Placement').getByRole('combobox').first().selectOption('right')
  await stage('Placement').getByRole('button').click()
  expect(await page.getByRole('menu').getAttribute('data-side')).toBe('right')
})

test('the rendering demos do what they say', async () => {
  const { stage } = await visit('/composition')
  expect(await stage('RenderProp').locator('p + strong').count()).toBe(1)
  await stage('RenderFunction').getByRole('button').click()
  expect(await stage('RenderFunction').locator('.demo-button[data-odd]').textContent()).toBe('1 is odd')
  await stage('MergedRefs').getByRole('button').click()
  await stage('MergedRefs')
    .getByText(/This button is \d+ px wide/)
    .waitFor()
})

test('closing a tab leaves focus on another, and closing the last on the button for a new one', async () => {
  const { page, stage } = await visit('/tabs')
  const demo = stage('Closable')
  const expectFocus = (text) =>
    expect.poll(() => demo.locator(':focus').allInnerTexts()).toEqual([expect.stringContaining(text)])
  await demo.getByRole('tab', { name: 'Draft 1' }).press('Delete')
  await expectFocus('Draft 2')
  await demo.locator('.cross').last().click()
  await expectFocus('Draft 2')
  await page.keyboard.press('Delete')
  await expectFocus('New draft')
  await page.keyboard.press('Enter')
  await demo.locator('.cross').click()
  await expectFocus('New draft')
})

test('Enter in the server combobox picks nothing until the answer to its own query has come', async () => {
  const { page, stage } = await visit('/combobox')
  const input = stage('Server').getByRole('combobox')
  await input.fill('a')
  await page.getByRole('option').first().waitFor()

  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(60_000)
  await input.pressSequentially('ustri')
  await input.press('Enter')
  expect(await page.getByRole('listbox').getAttribute('aria-busy')).toBe('true')
  expect(await input.inputValue()).toBe('austri')
  await stage('Server').getByText('The value is null').waitFor()

  await page.clock.resume()
  await page.locator('[role=listbox]:not([aria-busy]) [data-highlighted]').waitFor()
  await input.press('Enter')
  await stage('Server').getByText('The value is Austria').waitFor()
})

test('Enter after typing adds a chip, and never removes one', async () => {
  const { page, stage } = await visit('/combobox')
  for (const [name, text, chips] of [
    ['Create', 'sign', ['bug', 'sign']],
    ['Create', 'design', ['bug', 'sign', 'design']],
    ['Create', 'Sign', ['bug', 'sign', 'design']],
    ['Create', 'docs', ['bug', 'sign', 'design', 'docs']],
    ['Chips', 'rust', ['Go', 'Rust']],
    ['Chips', 'kot', ['Go', 'Rust', 'Kotlin']],
  ]) {
    const input = stage(name).getByRole('combobox')
    await input.pressSequentially(text)
    await input.press('Enter')
    await page.getByRole('listbox').waitFor({ state: 'detached' })
    expect(await input.inputValue()).toBe('')
    const shown = await stage(name).locator('.demo-chip').allInnerTexts()
    expect(
      shown.map((chip) => chip.split(/\s/)[0]),
      text,
    ).toEqual(chips)
  }
})

test("a tap on the palette's button focuses its input", async () => {
  const { page, stage } = await visit('/autocomplete', { hasTouch: true })
  await stage('Palette').getByRole('button').tap()
  await page.locator('[role=dialog] [role=combobox]:focus').waitFor()
})
