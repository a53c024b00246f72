import { useTimeoutFn } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { windowOf } from '../dom/elements.js'
import { listen, listenToPage } from '../dom/listen.js'
import { during } from '../reactivity/effects.js'
import { isOnTop, type Layer } from './stack.js'

type Frame = Window & { CloseWatcher?: new () => EventTarget & { destroy(): void } }

/** Reports the platform's requests to close, such as Android's Back, while a layer is the top one. */
export function useCloseRequest(layer: Layer, onRequest: (event: Event) => void) {
  const { surface } = layer
  const { CloseWatcher } = windowOf(surface) as Frame
  if (!CloseWatcher) return
  const rest = useTimeoutFn(() => {}, 0, { immediate: false })

  // Escape is such a request too, but has its own rules: it may be vetoed, or be meant for something that is not ours.
  listenToPage(surface, 'keydown', (event) => event.key === 'Escape' && rest.start())

  // Watchers that were made without a user's gesture between them would all answer one request.
  during(
    () => isOnTop(layer) && !rest.isPending.value,
    () => {
      const watcher = new CloseWatcher()
      onScopeDispose(() => watcher.destroy())
      listen(watcher, 'close' as never, (event) => {
        // A watcher serves once, and the layer may refuse to close.
        rest.start()
        onRequest(event)
      })
    },
    'sync',
  )
}
