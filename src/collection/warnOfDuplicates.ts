import { onScopeDispose, queuePostFlushCb, toRaw } from 'vue'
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

const rolls = new WeakMap<object, { members: Set<() => unknown>; check(): void }>()

/** The same, from a member's setup, for a group that keeps no list of its members. */
export function warnIfDuplicate(group: object, name: string, member: string, getValue: () => unknown) {
  if (!rolls.has(group)) {
    const members = new Set<() => unknown>()
    const getValues = () => Array.from(members, (get) => get())
    rolls.set(group, { members, check: () => warnOfDuplicates(group, name, member, getValues()) })
  }
  const { members, check } = rolls.get(group)!
  members.add(getValue)
  onScopeDispose(() => members.delete(getValue))
  queuePostFlushCb(check)
}
