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
import { unshadowed } from '../dom/unshadowed.js'
import { asRoot, type InternalVNode } from './asRoot.js'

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
 * A `<Suspense>` boundary that never waits. Content with an async `setup` needs some boundary, and under this one it
 * renders as soon as it is ready. `<Suspense>` is taken from the page's own, so that other apps do not bundle it.
 */
function getIdleBoundary(pages: SuspenseBoundary) {
  if (idleBoundary) return idleBoundary
  const vnode = h(pages.vnode.type as Component)
  render(vnode, document.createElement('div'))
  return (idleBoundary = vnode.suspense!)
}

const processNow: Process = (before, now, parent, anchor, owner, suspense, ...rest) => {
  const boundary = suspense && unshadowed(parent).isConnected ? getIdleBoundary(suspense) : suspense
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
 * While a `<Suspense>` waits for its next page, Vue holds back teleports and async content, even for the page that
 * is showing. This Teleport takes that page's popups out of the boundary.
 */
const PromptTeleport = /* @__PURE__ */ Object.assign({}, Teleport, { process: processNow })

/** Teleports a part's element. */
export function teleport(
  instance: ComponentInternalInstance,
  to: TeleportProps['to'],
  element: VNode,
): VNode {
  const vnode = h(PromptTeleport, { to }, [asRoot(instance, element)]) as InternalVNode
  // Vue copies the variables of `v-bind()` in CSS into teleports that have the stylesheet's component here.
  vnode.ctx = (instance.vnode as InternalVNode).ctx
  return vnode
}
