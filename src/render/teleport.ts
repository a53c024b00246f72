import {
  cloneVNode,
  h,
  Teleport,
  type ComponentInternalInstance,
  type SuspenseBoundary,
  type TeleportProps,
  type VNode,
} from 'vue'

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
    const parent = instance.parent as ComponentInternalInstance | null
    instance = parent?.subTree?.component === instance ? parent : null
  }
  return attributes
}

const directives = new WeakMap<VNode, VNode['dirs']>()

/** Takes a component's directives from it. Vue would put them on the Teleport, where they do nothing. */
function takeDirectives({ vnode }: ComponentInternalInstance) {
  if (vnode.dirs) directives.set(vnode, vnode.dirs)
  vnode.dirs = null
  return directives.get(vnode) ?? []
}

type Process = (
  before: unknown,
  now: unknown,
  parent: Node,
  anchor: unknown,
  owner: unknown,
  suspense: SuspenseBoundary | null,
  ...rest: unknown[]
) => void

const processNow: Process = (before, now, parent, anchor, owner, suspense, ...rest) => {
  const isHeldBack = suspense?.pendingBranch && parent.isConnected
  ;(Teleport as unknown as { process: Process }).process(
    before,
    now,
    parent,
    anchor,
    owner,
    isHeldBack ? null : suspense,
    ...rest,
  )
}

/** While a `<Suspense>` waits for its next page, Vue's own Teleport mounts nothing, even for the page that is showing. */
const PromptTeleport = /* @__PURE__ */ Object.assign({}, Teleport, { process: processNow })

/** Teleports a part's element, which keeps its directives, and the styles that its owner's `<style scoped>` gives it. */
export function teleport(
  instance: ComponentInternalInstance,
  to: TeleportProps['to'],
  element: VNode,
): VNode {
  const own = cloneVNode(element, scopeAttributes(instance))
  const given = takeDirectives(instance)
  if (given.length) own.dirs = [...(own.dirs ?? []), ...given]
  const vnode = h(PromptTeleport, { to }, [own]) as InternalVNode
  // Vue copies the variables of `v-bind()` in CSS into teleports that have the stylesheet's component here.
  vnode.ctx = (instance.vnode as InternalVNode).ctx
  return vnode
}
