import { expect, test } from 'vitest'
import { NO_SCROLL, PHONE, violationsInBothSchemes, visit } from './visit.js'

test.each([
  ['Report', (page) => page.getByRole('button', { name: 'This year' }), /^From \d{4}-01-01 to /],
  ['Meeting', (page) => page.getByRole('gridcell', { name: 'March 30' }), /2026-03-30T12:30:00Z/],
])('the %s picker fits a phone, passes axe, and sets its value', async (name, choice, value) => {
  const { page, stage } = await visit('/date-picker', { viewport: PHONE })
  await stage(name).getByRole('button', { name: 'Change date' }).click()
  const popup = page.getByRole('dialog', { name: 'Choose date' })
  await popup.waitFor()
  expect(await violationsInBothSchemes(page, '[role=dialog]')).toEqual([])
  const { x, width } = await popup.boundingBox()
  expect([x >= 0, x + width <= PHONE.width]).toEqual([true, true])
  await choice(page).click(NO_SCROLL)
  await expect.poll(() => stage(name).locator('.demo-note').innerText()).toMatch(value)
})

test('a stay can end on the day of a booked night, but not after it', async () => {
  const { stage } = await visit('/calendar')
  const cells = stage('Stay').locator('[role=gridcell][tabindex]')
  const booked = await cells.evaluateAll((all) => all.findIndex((cell) => 'unavailable' in cell.dataset))
  await cells.nth(booked - 2).click()
  expect(await cells.nth(booked + 1).getAttribute('aria-disabled')).toBe('true')
  await cells.nth(booked).click()
  expect(await stage('Stay').locator('.demo-note').innerText()).toContain(
    `to ${await cells.nth(booked).getAttribute('data-value')}`,
  )
})
