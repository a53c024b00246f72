import { disableAutoUnmount, enableAutoUnmount } from '@vue/test-utils'
import { afterAll, afterEach, beforeEach, expect, vi } from 'vitest'
import { warnings } from './warnings.js'

beforeEach(() => {
  warnings.length = 0
  for (const level of ['warn', 'error'])
    vi.spyOn(console, level).mockImplementation((message) => warnings.push(String(message)))
})

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  expect(warnings).toEqual([])
})

// Files share a worker, so each leaves the next a new copy of the library and an empty page.
afterAll(() => {
  vi.resetModules()
  if (typeof document !== 'undefined') document.body = document.createElement('body')
})

// This runs for each file, and test utils remembers the last one.
disableAutoUnmount()
// These hooks run last to first, so a warning while unmounting fails the test too.
if (typeof document !== 'undefined') enableAutoUnmount(afterEach)
