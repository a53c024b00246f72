import { expect, test } from 'vitest'
import { NO_SCROLL, PHONE, violationsInBothSchemes, visit } from './visit.js'

const textsOf = (locator) =>
  expect.poll(async () => (await locator.allInnerTexts()).map((text) => text.trim()))

async function openExplorer() {
  const { page, stage } = await visit('/tree')
  const rows = stage('Explorer').getByRole('treeitem')
  const row = (name) => rows.filter({ hasText: name })
  async function choose(name, command) {
    await row(name).click({ button: 'right' })
    await page.getByRole('menuitem', { name: command }).click(NO_SCROLL)
  }
  const focused = page.locator(':focus')
  return { page, rows, row, choose, focused }
}

test('the explorer loads a folder, tries a failed one again, and moves a file by dragging', async () => {
  const { page, rows, row } = await openExplorer()
  await row('Shared').click()
  await page.keyboard.press('ArrowRight')
  await row('Failed').waitFor()
  await page.keyboard.press('ArrowRight')
  await row('budget.csv').waitFor()
  await row('notes.txt').dragTo(row('Shared'))
  await textsOf(rows).toEqual(['Documents', 'Photos', 'Shared', 'budget.csv', 'notes.txt'])
  expect(await row('notes.txt').getAttribute('aria-level')).toBe('2')
})

test("the explorer's menu renames, moves and deletes, and focus ends on a row", async () => {
  const { page, rows, row, choose, focused } = await openExplorer()
  await choose('notes.txt', 'Rename')
  await page.getByRole('menu').waitFor({ state: 'detached' })
  await page.keyboard.type('to do.txt')
  await page.keyboard.press('Enter')
  await textsOf(focused).toEqual(['to do.txt'])

  await choose('to do.txt', 'Move')
  await page.getByRole('menu').waitFor({ state: 'detached' })
  for (const key of ['Home', 'Enter']) await page.keyboard.press(key)
  await textsOf(rows).toEqual(['to do.txt', 'Documents', 'Photos', 'Shared'])

  await choose('Photos', 'Delete')
  await row('Photos').waitFor({ state: 'detached' })
  await textsOf(focused).toEqual(['Shared'])
})

test('the picker fits a phone, passes axe, and closes on a city alone', async () => {
  const { page, stage } = await visit('/tree', { viewport: PHONE })
  await stage('Picker').getByRole('button').click()
  const popup = page.getByRole('dialog', { name: 'Office' })
  await popup.getByRole('treeitem', { name: 'Norway' }).click(NO_SCROLL)
  expect(await violationsInBothSchemes(page, '[role=dialog]')).toEqual([])
  await popup.getByRole('treeitem', { name: 'Oslo' }).click(NO_SCROLL)
  await textsOf(page.locator(':focus')).toEqual(['Oslo'])
  await popup.waitFor({ state: 'detached' })
})

test('recipients come from suggestions, and a wrong address shows why', async () => {
  const { page, stage } = await visit('/tags-input')
  await stage('Recipients').getByRole('combobox', { name: 'To' }).pressSequentially('leg')
  await page.getByRole('option', { name: 'legal@example.com' }).click(NO_SCROLL)
  await page.keyboard.type('nobody;')
  await stage('Recipients').getByText('nobody is not an email address.').waitFor()
  expect(await stage('Recipients').locator('.demo-chip').count()).toBe(2)
})

test('the select of 100,000 rows opens at its value, and passes axe', async () => {
  const { page, stage } = await visit('/virtualizer')
  await stage('Select').getByRole('combobox').click()
  await textsOf(page.locator(':focus')).toEqual([expect.stringContaining('54321 Long Street')])
  expect(await violationsInBothSchemes(page, '.demo-popup')).toEqual([])
})

test('the orders load on when their end is reached', async () => {
  const { page, stage } = await visit('/virtualizer')
  await stage('Endless').getByRole('option').first().click()
  await page.keyboard.press('End')
  await stage('Endless').getByText('3 weeks').waitFor()
})
