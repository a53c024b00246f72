import { bareMembers } from '../collection/bareMembers.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Emit } from '../reactivity/emit.js'
import type { Props } from '../types.js'
import type { AnyCheckableOptions, Checkable, CheckGroup } from './Checkable.js'
import { checkableHiddenProps, checkableRootProps } from './checkableProps.js'
import { compositeProps } from './compositeProps.js'
import type { Surroundings } from './surroundings.js'

/** Builds the props for the root of a checkbox group or a radio group. */
export const checkGroupProps = (group: CheckGroup, own: Props, external: Props) =>
  group.describe(compositeProps(group, own, external))

/** The resolvers for a member's root and for its hidden input. */
export function checkGroupResolvers<Group extends CheckGroup>(
  group: Group,
  create: (options: AnyCheckableOptions, emit: Emit, around: Surroundings, group: Group) => Checkable,
) {
  const { mounting, field } = group.around
  const around = { mounting, field: field?.forMember() }
  const resolverOf = bareMembers((options: AnyCheckableOptions) => create(options, () => {}, around, group))
  return [
    resolverOf(checkableRootProps),
    resolverOf((member, external) => mergeInto(checkableHiddenProps(member), external)),
  ] as const
}
