import type { Slots, VNode } from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import type { PartContext } from './definePart.js'
import type { AnyTag } from './part.types.js'
import { contentOf, renderTag, takesProps, type Tag } from './renderElement.js'
import { appendTo } from '../vue/vnodes.js'

/** The props of a component whose inner elements can be replaced. */
export interface SlottedProps<Slot extends string, OwnerState> {
  /** The root's tag or component. It overrides `components.Root`. */
  component?: AnyTag
  /** A tag or component for each slot. A component also gets `ownerState`. */
  components?: { [Name in Slot]?: AnyTag }
  /** Extra props for each slot, or a function that takes `ownerState` and returns them. */
  componentsProps?: {
    [Name in Slot as Lowercase<Name>]?: Props | ((ownerState: OwnerState & Props) => Props)
  }
}

export const slottedDeclarations = { component: null, components: null, componentsProps: null }

interface Host {
  as?: Tag
  asChild?: boolean
  component?: AnyTag
  components?: Record<string, AnyTag | undefined>
  componentsProps?: Record<string, Props | ((ownerState: never) => Props) | undefined>
}

/** Resolves a host component's slots: what each renders as, and which of the user's props it gets. */
export function resolveSlots(host: Host, { attrs, slots }: PartContext, getState: () => object) {
  const tagOf = (slot: string) => (slot === 'Root' && (host.as ?? host.component)) || host.components?.[slot]

  function propsOf(slot: string, own: Props, external?: Props) {
    const given = Object.entries(host).filter(
      ([key, value]) => value !== undefined && !(key in slottedDeclarations),
    )
    const ownerState = { ...attrs, ...Object.fromEntries(given), ...getState() }
    const tag = tagOf(slot)
    const slotProps = host.componentsProps?.[slot.toLowerCase()]

    if (tag && typeof tag !== 'string') own.ownerState = ownerState
    return mergeInto(
      mergeInto(own, external),
      typeof slotProps === 'function' ? slotProps(ownerState as never) : slotProps,
    )
  }

  const render = (slot: string, defaultTag: string, props: Props, content?: () => unknown) =>
    renderTag(tagOf(slot) ?? defaultTag, props, content)

  /** The user's slots, with the host's own elements after their content. */
  const withInner = (inner: () => VNode[]): Slots => ({
    render: slots.render,
    default(state) {
      const content = slots.default?.(state) ?? []
      const [child, ...rest] = host.asChild ? contentOf(content) : []
      return child && takesProps(child) ? [appendTo(child, inner), ...rest] : [...content, ...inner()]
    },
  })

  return { rootTag: () => tagOf('Root'), propsOf, render, withInner }
}
