import { toRaw } from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import { useRefCarrier } from '../props/vaporRefs.js'
import type { ElementSlotProps, ExternalProps, Props, SlotProps } from '../types.js'

/** A resolver for one member of a group, which its options tell from the others. */
export type MemberResolver<Options> = <External extends ExternalProps = Record<never, never>>(
  member: Options,
  externalProps?: External,
) => SlotProps<ElementSlotProps, External>

/**
 * Members that are rendered straight from their group's composable. With no component to hold them, they are kept
 * by value while they have an element. Returns the maker of their resolvers.
 */
export function bareMembers<Options extends { value?: unknown }, Member extends { options: object }>(
  create: (options: Options) => Member,
) {
  const members = new Map<unknown, Member>()
  const carryRef = useRefCarrier()

  function memberFor(options: Options) {
    const key = toRaw(options.value)
    const member = Object.assign(members.get(key) ?? create(options), { options })
    members.set(key, member)
    return [member, (element: unknown) => (element ? members.set(key, member) : members.delete(key))] as const
  }

  return (getProps: (member: Member, external: Props) => Props) =>
    ((options: Options, external: Props = {}) => {
      const [member, ref] = memberFor(options)
      return carryRef(mergeInto(getProps(member, external), { ref }))
    }) as MemberResolver<Options>
}
