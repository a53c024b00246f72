import {
  cloneVNode,
  Comment,
  Fragment,
  h,
  isVNode,
  Text,
  type Component,
  type VNode,
  type VNodeArrayChildren,
} from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import { pick } from '../props/pick.js'
import type { Props } from '../types.js'

export type Tag = string | Component

/** A slot's real content: without comments, blank text, or the fragments of `v-for` and forwarded slots. */
export function contentOf(children: VNodeArrayChildren = []): VNode[] {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return contentOf(child)
    if (!isVNode(child) || child.type === Comment) return []
    if (child.type === Fragment) {
      const { slotScopeIds } = child as SlotFragment
      const content = contentOf(child.children as VNodeArrayChildren)
      return slotScopeIds ? content.map((vnode) => asSlotted(vnode, slotScopeIds)) : content
    }
    return child.type === Text && !(child.children as string).trim() ? [] : [child]
  })
}

type SlotFragment = VNode & { slotScopeIds?: string[] | null }

/** Gives a vnode, and what is in it, the attributes for `:slotted()` that the fragment of its slot would have. */
function asSlotted(vnode: VNode, slotScopeIds: string[]) {
  const copy = cloneVNode(vnode, Object.fromEntries(slotScopeIds.map((id) => [id, ''])))
  if (typeof copy.type !== 'string' || !Array.isArray(copy.children)) return copy
  const children = [Object.assign(h(Fragment, copy.children), { slotScopeIds })]
  return Object.assign(copy, { children, dynamicChildren: null })
}

/** A Vapor component's slot makes its own elements, and shows here as one vnode that takes no props. */
export const isVaporSlot = (vnode: VNode | undefined) => !!(vnode as { vs?: unknown } | undefined)?.vs

/** Whether a vnode of a slot's content can be the child of `as-child`. */
export const takesProps = (vnode: VNode) => vnode.type !== Text && !isVaporSlot(vnode)

/** As an attribute, an `undefined` would erase the one that a component gives its own element, such as its name. */
const forComponent = (props: Props) => pick(props, (key) => props[key] !== undefined)

/** Puts `props` on someone else's vnode. Its own props win, and its listeners can veto ours. */
export function mergeOnto(vnode: VNode, props: Props) {
  const merged = mergeInto(props, { ...vnode.props, ref: undefined })
  // Without its props, Vue does not merge them a second time by its own rules. It still joins the refs.
  return cloneVNode(
    { ...vnode, props: null },
    typeof vnode.type === 'string' ? merged : forComponent(merged),
    true,
  )
}

export function renderTag(tag: Tag, props: Props, content?: () => unknown): VNode {
  if (typeof tag !== 'string') return h(tag, forComponent(props), content && { default: content })
  return h(tag, props, content?.() as VNodeArrayChildren)
}

/** Someone else's vnode, with more content after its own. */
export function appendTo(vnode: VNode, more: () => unknown): VNode {
  const { type, props, children, ref, dirs, scopeId } = vnode
  const slots = children as Record<string, (...args: unknown[]) => unknown> | null
  const copy =
    typeof type === 'string' || type === Fragment
      ? h(type as string, props, [children ?? [], more()].flat() as VNodeArrayChildren)
      : h(type as Component, props, {
          ...slots,
          _: undefined,
          default: (...args: unknown[]) => [slots?.default?.(...args) ?? [], more()].flat(),
        })
  return Object.assign(copy, { ref, dirs, scopeId })
}
