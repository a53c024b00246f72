import { warn } from '../../src/warn.js'
import type { MenuContent } from './MenuContent.js'

export function warnOfDuplicateValues({ registry }: MenuContent) {
  // Values need only differ among the items of one radio group.
  const seen = new Map<object | undefined, Set<unknown>>()
  for (const { value, group, label } of registry.track().keys()) {
    const values = seen.get(group) ?? new Set()
    if (value !== undefined && values.has(value)) {
      return warn(`Menu item "${label.trim()}" has a duplicate \`value\`. Give each item its own.`)
    }
    seen.set(group, values.add(value))
  }
}
