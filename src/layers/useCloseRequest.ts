import { onScopeDispose, shallowRef } from 'vue'
import { windowOf } from '../dom/elements.js'
import { listen, listenToPage } from '../dom/listen.js'
import { during } from '../reactivity/effects.js'
import { useTimer } from '../reactivity/useTimer.js'
import { isOnTop, type Layer } from './stack.js'

type Frame = Window & { CloseWatcher?: new () => EventTarget & { destroy(): void } }

/** Reports the platform's requests to close, such as Android's Back, while a layer is the top one. */
export function useCloseRequest(layer: Layer, onRequest: (event: Event) => void) {
  const { surface } = layer
  const { CloseWatcher } = windowOf(surface) as Frame
  if (!CloseWatcher) return
  const timer = useTimer()
  const isPaused = shallowRef(false)

  function pause() {
    isPaused.value = true
    timer.start(0, () => (isPaused.value = false))
  }

  // Escape is a close request too, but `handleEscape` deals with it: the key may be vetoed, or be meant for a foreign
  // popup.
  listenToPage(surface, 'keydown', (event) => event.key === 'Escape' && pause())

  // Only the top layer has a watcher. Watchers created with no user gesture between them would all fire on one request.
  during(
    () => isOnTop(layer) && !isPaused.value,
    () => {
      const watcher = new CloseWatcher()
      onScopeDispose(() => watcher.destroy())
      listen(watcher, 'close' as never, (event) => {
        // A watcher fires only once, and the layer may refuse to close, so create another after a pause.
        pause()
        onRequest(event)
      })
    },
    'sync',
  )
}
