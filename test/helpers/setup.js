import { enableAutoUnmount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, vi } from 'vitest'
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

// These hooks run last to first, so a warning while unmounting fails the test too.
if (typeof document !== 'undefined') enableAutoUnmount(afterEach)
