import { cloneVNode, h, Teleport, type ComponentInternalInstance, type TeleportProps, type VNode } from 'vue'

interface InternalVNode extends VNode {
  slotScopeIds: string[] | null
  ctx: ComponentInternalInstance | null
}

/** The scoped-CSS attributes that Vue gives a component's root element, but not one behind a Teleport. */
function scopeAttributes(start: ComponentInternalInstance) {
  const attributes: Record<string, ''> = {}
  for (let instance: ComponentInternalInstance | null = start; instance;) {
    const { scopeId, slotScopeIds } = instance.vnode as InternalVNode
    for (const id of [scopeId, ...(slotScopeIds ?? [])]) if (id) attributes[id] = ''
    const parent: ComponentInternalInstance | null = instance.parent
    instance = parent?.subTree?.component === instance ? parent : null
  }
  return attributes
}

/** Teleports a part's element, which keeps the styles that its owner's `<style scoped>` gives it. */
export function teleport(
  instance: ComponentInternalInstance,
  to: TeleportProps['to'],
  element: VNode,
): VNode {
  const vnode = h(Teleport, { to }, [cloneVNode(element, scopeAttributes(instance))]) as InternalVNode
  // Vue copies the variables of `v-bind()` in CSS into teleports that have the stylesheet's component here.
  vnode.ctx = (instance.vnode as InternalVNode).ctx
  return vnode
}
