import { cloneVNode, type ComponentInternalInstance, type VNode } from 'vue'

export interface InternalVNode extends VNode {
  slotScopeIds: string[] | null
  ctx: ComponentInternalInstance | null
}

/** The scoped-CSS attributes that Vue gives a component's root element, but not one behind a Teleport or in a fragment. */
function scopeAttributes(start: ComponentInternalInstance) {
  const attributes: Record<string, ''> = {}
  for (let instance: ComponentInternalInstance | null = start; instance;) {
    const { scopeId, slotScopeIds } = instance.vnode as InternalVNode
    for (const id of [scopeId, ...(slotScopeIds ?? [])]) if (id) attributes[id] = ''
    const parent = instance.parent as ComponentInternalInstance | null
    instance = parent?.subTree?.component === instance ? parent : null
  }
  return attributes
}

const directives = new WeakMap<VNode, VNode['dirs']>()

/** Takes a component's directives from it. Vue would put them on the Teleport or the fragment, where they do nothing. */
function takeDirectives({ vnode }: ComponentInternalInstance) {
  if (vnode.dirs) directives.set(vnode, vnode.dirs)
  vnode.dirs = null
  return directives.get(vnode) ?? []
}

/** A part's element with its directives, and the styles that its owner's `<style scoped>` gives it, wherever it goes. */
export function asRoot(instance: ComponentInternalInstance, element: VNode) {
  const own = cloneVNode(element, scopeAttributes(instance))
  const given = takeDirectives(instance)
  if (given.length) own.dirs = [...(own.dirs ?? []), ...given]
  return own
}
