import { toRaw } from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import { memberResolver } from '../props/resolver.js'
import type { Props } from '../types.js'

/**
 * Keeps the members that are rendered with their group's props getter, and so have no component to hold them. Each is
 * kept by its value while it has an element. Returns a function that makes such a props getter.
 */
export function bareMembers<Options extends { value?: unknown }, Member extends { options: object }>(
  create: (options: Options) => Member,
) {
  const members = new Map<unknown, Member>()

  function memberFor(options: Options) {
    const key = toRaw(options.value)
    const member = Object.assign(members.get(key) ?? create(options), { options })
    members.set(key, member)
    return [member, (element: unknown) => (element ? members.set(key, member) : members.delete(key))] as const
  }

  return (getProps: (member: Member, external: Props) => Props) =>
    memberResolver((options: Options, external) => {
      const [member, ref] = memberFor(options)
      return mergeInto(getProps(member, external), { ref })
    })
}
