import {
  h,
  render,
  Teleport,
  type Component,
  type ComponentInternalInstance,
  type SuspenseBoundary,
  type TeleportProps,
  type VNode,
} from 'vue'
import { isConnected } from '../dom/elements.js'
import { asRoot } from './asRoot.js'
import type { InternalVNode } from './vnodes.js'

/** The signature of `Teleport.process`, which Vue's renderer calls to mount or update a Teleport. */
type Process = (
  before: unknown,
  now: unknown,
  parent: Node,
  anchor: unknown,
  owner: unknown,
  suspense: SuspenseBoundary | null,
  ...rest: unknown[]
) => void

let idleBoundary: SuspenseBoundary | undefined

/**
 * A `<Suspense>` boundary that is never pending. Content with an async `setup` needs a boundary, and under this one
 * it renders as soon as it is ready. The `Suspense` component is read from the app's boundary instead of being
 * imported, so that apps without one do not bundle it.
 */
function getIdleBoundary(appBoundary: SuspenseBoundary) {
  if (idleBoundary) return idleBoundary
  const vnode = h(appBoundary.vnode.type as Component)
  render(vnode, document.createElement('div'))
  return (idleBoundary = vnode.suspense!)
}

const processNow: Process = (before, now, parent, anchor, owner, suspense, ...rest) => {
  const boundary = suspense && isConnected(parent) ? getIdleBoundary(suspense) : suspense
  ;(Teleport as unknown as { process: Process }).process(
    before,
    now,
    parent,
    anchor,
    owner,
    boundary,
    ...rest,
  )
}

/**
 * While a `<Suspense>` is loading the next page, Vue delays teleports and async content, even on the page that is
 * still visible. This Teleport renders the visible page's popups outside that boundary, so they open at once.
 */
const ImmediateTeleport = /* @__PURE__ */ Object.assign({}, Teleport, { process: processNow })

/** Teleports a part's element. */
export function teleport(
  instance: ComponentInternalInstance,
  to: TeleportProps['to'],
  element: VNode,
): VNode {
  const vnode = h(ImmediateTeleport, { to }, [asRoot(instance, element)]) as InternalVNode
  // Vue copies a component's CSS `v-bind()` variables only into Teleports whose `ctx` is that component.
  vnode.ctx = (instance.vnode as InternalVNode).ctx
  return vnode
}
