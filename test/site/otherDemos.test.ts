import { expect, test } from 'vitest'
import { violationsInBothSchemes, visit } from './visit.js'

const file = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })

test('an upload shows its progress, and can be cancelled and tried again', async () => {
  const { page, stage } = await visit('/file-upload')
  const row = (name) => stage('Sending').locator('.demo-file').filter({ hasText: name })
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await stage('Sending')
    .locator('[type=file]')
    .setInputFiles([file('a.txt'), file('b.txt')])
  await page.clock.runFor(500)
  expect(await row('a.txt').getByRole('progressbar').getAttribute('aria-valuenow')).toBe('20')
  await row('a.txt').getByRole('button', { name: 'Cancel' }).dispatchEvent('click')
  await page.clock.resume()
  await row('a.txt: Cancelled').waitFor()
  await row('b.txt: Failed').waitFor()
  expect(await violationsInBothSchemes(page, '.demo-stage')).toEqual([])
  for (const name of ['a.txt', 'b.txt']) await row(name).getByRole('button', { name: 'Retry' }).click()
  for (const name of ['a.txt', 'b.txt']) await row(`${name}: Sent`).waitFor()
})

test("the pagination follows the route's query, both ways, and keeps focus", async () => {
  const { page, stage } = await visit('/pagination')
  const current = () => stage('Route').locator('[aria-current]').textContent()
  await stage('Route').getByRole('link', { name: 'Next page' }).click()
  await expect.poll(current).toBe('2')
  expect([page.url(), await page.locator(':focus').getAttribute('rel')]).toEqual([
    expect.stringMatching(/\?page=2$/),
    'next',
  ])
  await page.goBack()
  await expect.poll(current).toBe('1')
  await page.evaluate(() => (location.hash = '/pagination?page=9999'))
  await expect.poll(async () => page.url().split('=')[1] === (await current())).toBe(true)
})

test('saved sizes outlast a reload', async () => {
  const { page, stage } = await visit('/splitter')
  const handle = stage('Saved').getByRole('separator', { name: 'Folders' })
  await handle.press('Home')
  await stage('Saved').getByText('Saved: ["4rem"').waitFor()
  await page.reload()
  await expect.poll(() => handle.getAttribute('aria-valuetext')).toBe('4rem')
})

test('the wizard checks each step by its schema, and orders', async () => {
  const { page, stage } = await visit('/stepper')
  await stage('Wizard').getByLabel('Name').fill('Ada')
  await page.keyboard.press('Enter')
  await stage('Wizard').getByText('Enter an email address.').waitFor()
  expect(await violationsInBothSchemes(page, '.demo-stage')).toEqual([])
  for (const [label, text] of [
    ['Email', 'ada@example.org'],
    ['City', 'Oslo'],
    ['Note for the courier', 'Ring'],
  ]) {
    await stage('Wizard').getByLabel(label).fill(text)
    await page.keyboard.press('Enter')
  }
  await stage('Wizard').getByText('Ordered for Ada in Oslo.').waitFor()
})
