// Vitest runs this file before each test file. The modules that it imports, and so the browser, last for the worker.
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { close, driver, engine, launch } from './browser.js'
import { run, startAfresh } from './user.js'

let isLoaded = false
let hasFailed = false
/** The first test of a file gets a newly loaded page, and so does the test after a failure. */
let mayReuse = false

// A fixture with the worker's scope is Vitest's only way to run code when a worker ends.
test
  // eslint-disable-next-line no-empty-pattern -- Vitest requires a pattern here.
  .extend('closesBrowser', { scope: 'worker', auto: true }, ({}, { onCleanup }) => onCleanup(close))
  .beforeAll(() => {})

// Chromium starts quickly, and its tests change flags and emulation, so each file gets a new Chromium.
// Firefox takes seconds to start, so Firefox and WebKit serve file after file, unless a failure may have broken them.
if (engine === 'chromium') beforeAll(() => launch())
afterAll(async () => {
  if (engine === 'chromium' || hasFailed) await close()
})

beforeEach(async ({ skip, task, onTestFailed }) => {
  isLoaded = false
  onTestFailed(() => {
    hasFailed = true
    mayReuse = false
  })
  // Chromium runs every test. Firefox and WebKit run those with the `engine` tag, which `vitest.config.ts` describes.
  if (engine !== 'chromium' && !task.tags?.includes('engine')) skip()
  if (driver === undefined) await launch()
  if (!driver) skip()
  // `RELOAD=1` loads the page for every test, to tell whether a failure comes from reusing the page.
  await startAfresh({
    mayReuse: mayReuse && !task.tags?.includes('new-page') && !process.env.RELOAD,
    hasOwnPage: task.tags?.includes('own-page'),
  })
  isLoaded = mayReuse = true
})

afterEach(async () => {
  if (isLoaded) expect(await run(() => window.problems ?? [])).toEqual([])
})
