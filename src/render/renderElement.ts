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
import type { Props } from '../types.js'

export type Tag = string | Component

/** A slot's real content: without comments, blank text, or the fragments of `v-for` and forwarded slots. */
export function contentOf(children: VNodeArrayChildren = []): VNode[] {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return contentOf(child)
    if (!isVNode(child) || child.type === Comment) return []
    if (child.type === Fragment) return contentOf(child.children as VNodeArrayChildren)
    return child.type === Text && !(child.children as string).trim() ? [] : [child]
  })
}

/** Puts `props` on someone else's vnode. Its own props win, and its listeners can veto ours. */
export function mergeOnto(vnode: VNode, props: Props) {
  const merged = mergeInto(props, { ...vnode.props, ref: undefined })
  // Without its props, Vue does not merge them a second time by its own rules. It still joins the refs.
  return cloneVNode({ ...vnode, props: null }, merged, true)
}

export function renderTag(tag: Tag, props: Props, content?: () => unknown): VNode {
  if (typeof tag !== 'string') return h(tag, props, content && { default: content })
  return h(tag, props, content?.() as VNodeArrayChildren)
}

/** Someone else's vnode, with more content after its own. */
export function appendTo(vnode: VNode, more: () => unknown): VNode {
  const { type, props, children, ref, dirs, scopeId } = vnode
  const slots = children as Record<string, (...args: unknown[]) => unknown> | null
  const copy =
    typeof type === 'string'
      ? h(type, props, [children ?? [], more()].flat() as VNodeArrayChildren)
      : h(type as Component, props, {
          ...slots,
          _: undefined,
          default: (...args: unknown[]) => [slots?.default?.(...args) ?? [], more()].flat(),
        })
  return Object.assign(copy, { ref, dirs, scopeId })
}
