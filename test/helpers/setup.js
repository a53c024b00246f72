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

// Test files share a worker, so each file resets the modules and empties the page for the next file.
afterAll(() => {
  vi.resetModules()
  if (typeof document !== 'undefined') document.body = document.createElement('body')
})

// This file runs before each test file, and Vue Test Utils throws if auto-unmount is enabled twice.
disableAutoUnmount()
// `afterEach` hooks run in reverse order, so a warning while unmounting also fails the test.
if (typeof document !== 'undefined') enableAutoUnmount(afterEach)
