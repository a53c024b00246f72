import { cloneVNode, Fragment, h, type Component, type VNode, type VNodeArrayChildren } from 'vue'
import type { Props } from '../types.js'

/** The members of a vnode that Vue leaves out of its types. */
export interface InternalVNode extends VNode {
  slotScopeIds: string[] | null
  ctx: unknown
  vs?: unknown
}

/**
 * For vnodes that were taken out of a slot's fragment. Vue adds the attributes that `:slotted()` matches only inside
 * that fragment, so this adds them to the vnodes and their descendants.
 */
export function keepSlottedStyles(fragment: VNode, content: VNode[]) {
  const { slotScopeIds } = fragment as InternalVNode
  return slotScopeIds ? content.map((vnode) => withSlotScopeIds(vnode, slotScopeIds)) : content
}

function withSlotScopeIds(vnode: VNode, slotScopeIds: string[]) {
  const copy = cloneVNode(vnode, Object.fromEntries(slotScopeIds.map((id) => [id, ''])))
  if (typeof copy.type !== 'string' || !Array.isArray(copy.children)) return copy
  const children = [Object.assign(h(Fragment, copy.children), { slotScopeIds })]
  return Object.assign(copy, { children, dynamicChildren: null })
}

/** A slot written in a Vapor component creates its own elements. It appears here as one vnode that accepts no props. */
export const isVaporSlot = (vnode: VNode | undefined) => !!(vnode as InternalVNode | undefined)?.vs

/** A copy of a vnode with `props` instead of its own. `cloneVNode` alone would merge the two. The refs are still joined. */
export const replaceProps = (vnode: VNode, props: Props) => cloneVNode({ ...vnode, props: null }, props, true)

/** A copy of the user's vnode, with more content after its own. */
export function appendTo(vnode: VNode, more: () => unknown): VNode {
  const { type, props, children, ref, dirs, scopeId } = vnode
  const slots = children as Record<string, (...args: unknown[]) => unknown> | null
  const copy =
    typeof type === 'string' || type === Fragment
      ? h(type as string, props, [children ?? [], more()].flat() as VNodeArrayChildren)
      : h(type as Component, props, {
          ...slots,
          // This flag marks compiled slots, which Vue does not normalise and may not update. The new slot is not compiled.
          _: undefined,
          default: (...args: unknown[]) => [slots?.default?.(...args) ?? [], more()].flat(),
        })
  return Object.assign(copy, { ref, dirs, scopeId })
}
