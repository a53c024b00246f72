import { Comment, Fragment, h, isVNode, Text, type Component, type VNode, type VNodeArrayChildren } from 'vue'
import { mergeInto } from '../props/mergeProps.js'
import { pick } from '../props/pick.js'
import type { Props } from '../types.js'
import { isVaporSlot, keepSlottedStyles, replaceProps } from '../vue/vnodes.js'

export type Tag = string | Component

/** A slot's real content: without comments, blank text, or the fragments of `v-for` and forwarded slots. */
export function contentOf(children: VNodeArrayChildren = []): VNode[] {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return contentOf(child)
    if (!isVNode(child) || child.type === Comment) return []
    if (child.type === Fragment)
      return keepSlottedStyles(child, contentOf(child.children as VNodeArrayChildren))
    return child.type === Text && !(child.children as string).trim() ? [] : [child]
  })
}

/** Whether a vnode of a slot's content can be the child of `as-child`. */
export const takesProps = (vnode: VNode) => vnode.type !== Text && !isVaporSlot(vnode)

/** Drops `undefined` props. On a component, they would erase attributes that it sets on its own element, such as a name. */
const forComponent = (props: Props) => pick(props, (key) => props[key] !== undefined)

/** Merges `props` onto the user's vnode. The vnode's own props win, and its listeners can veto ours. */
export function mergeOnto(vnode: VNode, props: Props) {
  const merged = mergeInto(props, { ...vnode.props, ref: undefined })
  return replaceProps(vnode, typeof vnode.type === 'string' ? merged : forComponent(merged))
}

export function renderTag(tag: Tag, props: Props, content?: () => unknown): VNode {
  if (typeof tag !== 'string') return h(tag, forComponent(props), content && { default: content })
  return h(tag, props, content?.() as VNodeArrayChildren)
}
