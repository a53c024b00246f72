import { toRaw } from 'vue'
import { warn } from '../warn.js'

const warned = new WeakSet<object>()

/** Warns, once for each group, if two of its members have one value. */
export function warnOfDuplicates(group: object, name: string, member: string, values: unknown[]) {
  const seen = new Set<unknown>()
  for (const value of values) {
    if (seen.has(toRaw(value)) && !warned.has(group)) {
      warned.add(group)
      const shown = typeof value === 'object' ? 'the same value' : `the value "${String(value)}"`
      warn(`${name} has more than one ${member} with ${shown}. Give each a \`value\` of its own.`)
    }
    seen.add(toRaw(value))
  }
}
