// Vitest runs this file before each test file. The modules that it imports, and so the browser, last for the worker.
import { afterEach, beforeEach, expect, test } from 'vitest'
import { closeBrowser, openBrowser, run } from './listener.js'

// A fixture with the worker's scope is Vitest's only way to run code when a worker ends.
test
  // eslint-disable-next-line no-empty-pattern -- Vitest requires a pattern here.
  .extend('closesBrowser', { scope: 'worker', auto: true }, ({}, { onCleanup }) => onCleanup(closeBrowser))
  .beforeAll(() => {})

let isOpen = false

beforeEach(async ({ skip, onTestFailed }) => {
  isOpen = await openBrowser()
  if (!isOpen) skip()
  // After a failure, focus may be outside the page.
  onTestFailed(closeBrowser)
})

afterEach(async () => {
  if (isOpen) expect(await run('problems.splice(0)')).toEqual([])
})
