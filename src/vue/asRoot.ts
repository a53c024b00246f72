import { cloneVNode, type ComponentInternalInstance, type VNode } from 'vue'
import type { InternalVNode } from './vnodes.js'

/** The scoped-CSS attributes of a component's root element. Vue does not add them inside a Teleport or a fragment. */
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

/** Removes a component's directives and returns them. Vue would put them on the Teleport or fragment, where they do nothing. */
function takeDirectives({ vnode }: ComponentInternalInstance) {
  if (vnode.dirs) directives.set(vnode, vnode.dirs)
  vnode.dirs = null
  return directives.get(vnode) ?? []
}

/** Gives an element that is not its component's root what a root would get: directives and `<style scoped>` attributes. */
export function asRoot(instance: ComponentInternalInstance, element: VNode) {
  const own = cloneVNode(element, scopeAttributes(instance))
  const given = takeDirectives(instance)
  if (given.length) own.dirs = [...(own.dirs ?? []), ...given]
  return own
}
