import { useList, useMenu } from 'plinth-vue'
import { expect, test } from 'vitest'
import { createApp } from 'vue'
import { isInComponent } from './instance.js'

test('an app with no component, as in a plugin or a route guard, is not taken for a Vapor component', () => {
  createApp({}).runWithContext(() => {
    expect(isInComponent()).toBe(false)
    expect([useMenu().open.value, useList({ items: [1] }).highlightedValue.value]).toEqual([false, null])
  })
})
