import { useEventListener } from '@vueuse/core'
import { pageOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

type Listener<Type extends keyof WindowEventMap> = (event: WindowEventMap[Type]) => void

/** Listens in the capture phase, where nobody's `stopPropagation()` can hide an event, until the scope ends. */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: Listener<Type>,
) {
  useEventListener(unshadowed(target), type, listener, { capture: true })
}

/** Listens to `node`'s document. Each event is reported once, and its path includes the nodes in `node`'s shadow root. */
export function listenToPage<Type extends keyof WindowEventMap>(
  node: Node,
  type: Type,
  listener: Listener<Type>,
) {
  const page = pageOf(node)
  const root = unshadowed(node).getRootNode() as ShadowRoot
  if (!root.host) return listen(page, type, listener)

  // From outside a closed root, the path ends at its host.
  const boundary = root.mode === 'open' ? root : root.host
  listen(root, type, listener)
  listen(page, type, (event) => event.composedPath().includes(boundary) || listener(event))
}
