import { onScopeDispose } from 'vue'

type Listener<Type extends keyof WindowEventMap> = (event: WindowEventMap[Type]) => void

/** Listens in the capture phase, where nobody's `stopPropagation()` can hide an event, until the scope ends. */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: Listener<Type>,
) {
  target.addEventListener(type, listener as EventListener, true)
  onScopeDispose(() => target.removeEventListener(type, listener as EventListener, true))
}

/** Hears each event of `node`'s page once, with a path that reaches into `node`'s own shadow root. */
export function listenToPage<Type extends keyof WindowEventMap>(
  node: Node,
  type: Type,
  listener: Listener<Type>,
) {
  const root = node.getRootNode() as ShadowRoot
  if (root.host) listen(root, type, listener)
  listen(node.ownerDocument!, type, (event) => {
    if (!root.host || !event.composedPath().includes(root.mode === 'open' ? root : root.host)) listener(event)
  })
}
