import { Fragment, h, renderSlot, type ComponentInternalInstance, type Slots, type VNode } from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import { warn } from '../warn.js'
import type { PartProps } from './part.types.js'
import { contentOf, mergeOnto, renderTag, takesProps, type Tag } from './renderElement.js'
import { isVaporSlot } from '../vue/vnodes.js'

export interface PartShape<DefaultTag = Tag> {
  name: string
  tag: DefaultTag
  /**
   * Set this for a part with many components inside. Its slot is rendered as in a compiled template. That adds a
   * fragment, but those components no longer render again whenever the part does.
   */
  isContainer?: boolean
}

/** What a part's `setup` returns. */
export interface PartView<State> {
  /**
   * The state that slots and `className` receive. With getters, the part renders again only for the values that the
   * user reads.
   */
  state: State
  /**
   * Returns the element's props merged with the user's. `tag` is the element's tag name, if that is known before
   * rendering. `child` has the props of the child of `as-child`.
   */
  props(external: Props, tag: string | undefined, child?: Props | null): Props
  /** The tag, when the part has more ways than `as` to choose it. */
  tag?(): Tag | undefined
  /** The tag to use without `as`, when that depends on the part's state. */
  defaultTag?(): Tag | undefined
  /** The slots to render, when the part adds elements of its own to the user's. */
  slots?: Slots
  /** What to show when the user gives no content. */
  fallback?(): VNode | string
}

const nameOf = (tag: unknown) => (typeof tag === 'string' ? tag : undefined)

function warnOfChild(name: string, content: VNode[]) {
  const advice = content.some(isVaporSlot)
    ? 'cannot give props to what a Vapor component renders. Use `as`, or `<template #render="{ props }">` with `v-bind="props"`.'
    : 'needs exactly one element or component in its slot. Wrap the content in one.'
  warn(`<${name} as-child> ${advice}`)
}

/** Renders a part's one element: its tag, `as`, the child of `as-child`, or whatever `#render` returns. */
export function renderPart<State extends object>(
  { name, tag: defaultTag, isContainer }: PartShape,
  { as, asChild, className }: PartProps<State> & { as?: Tag },
  instance: Pick<ComponentInternalInstance, 'attrs' | 'slots'>,
  view: PartView<State>,
): VNode {
  const { attrs } = instance
  const slots = view.slots ?? instance.slots
  const external = className
    ? mergeInto({ class: typeof className === 'function' ? className(view.state) : className }, attrs)
    : attrs

  if (slots.render) {
    const props = view.props(external, undefined)
    const content = contentOf(slots.render({ props, state: view.state }))
    // Vapor ignores a `ref` inside `v-bind`, so the element is found through the fragment around it.
    if (isVaporSlot(content[0])) return h(Fragment, { ref: props.ref as FunctionRef }, content)
    return content.length === 1 ? content[0]! : h(Fragment, content)
  }

  if (asChild) {
    const content = contentOf(slots.default?.(view.state))
    const child = content.find(takesProps)
    if (process.env.NODE_ENV !== 'production' && (!child || content.length > 1)) warnOfChild(name, content)
    if (child) {
      const merged = mergeOnto(child, view.props(external, nameOf(child.type), child.props))
      if (content.length === 1) return merged
      return h(
        Fragment,
        content.map((vnode) => (vnode === child ? merged : vnode)),
      )
    }
  }

  const tag = view.tag?.() ?? as ?? view.defaultTag?.() ?? defaultTag
  const content = slots.default
    ? () => (isContainer ? [renderSlot(slots, 'default', view.state as Props)] : slots.default!(view.state))
    : view.fallback && (() => [view.fallback!()])
  return renderTag(tag, view.props(external, nameOf(tag)), content)
}
