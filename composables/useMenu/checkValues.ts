import { warn } from '../../src/warn.js'
import type { Menu } from './Menu.js'

export function checkValues(menu: Menu) {
  const seen = new Map<object | undefined, Set<unknown>>()
  for (const { value, group, label } of menu.items.all.value.values()) {
    const values = seen.get(group) ?? new Set()
    if (value !== undefined && values.has(value)) {
      return warn(`Menu item "${label.trim()}" has a duplicate \`value\`. Give each item its own.`)
    }
    seen.set(group, values.add(value))
  }
}
