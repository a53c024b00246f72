import {
  h,
  Teleport,
  type ComponentInternalInstance,
  type SuspenseBoundary,
  type TeleportProps,
  type VNode,
} from 'vue'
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
