import { onScopeDispose, queuePostFlushCb, toRaw } from 'vue'
import { warn } from '../warn.js'

const warned = new WeakSet<object>()

/** Warns, once for each group, if two of its members have the same value. */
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

const memberLists = new WeakMap<object, { members: Set<() => unknown>; check(): void }>()

/** Gives the same warning from a member's setup, for a group that keeps no list of its members. */
export function warnIfDuplicate(group: object, name: string, member: string, getValue: () => unknown) {
  if (!memberLists.has(group)) {
    const members = new Set<() => unknown>()
    const getValues = () => Array.from(members, (get) => get())
    memberLists.set(group, { members, check: () => warnOfDuplicates(group, name, member, getValues()) })
  }
  const { members, check } = memberLists.get(group)!
  members.add(getValue)
  onScopeDispose(() => members.delete(getValue))
  queuePostFlushCb(check)
}
