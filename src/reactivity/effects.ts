import {
  computed,
  effectScope,
  getCurrentInstance,
  onScopeDispose,
  queuePostFlushCb,
  ReactiveEffect,
  watch,
  watchEffect,
  type EffectScope,
} from 'vue'
import { hasMounted, isInSuspense } from '../vue/instance.js'

/** Reads reactive state without making the caller depend on it. */
export function peek<Value>(read: () => Value) {
  const effect = new ReactiveEffect(read)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

/**
 * Runs `start` in a new scope whenever `source` gets a truthy value, and stops that scope when the value changes.
 * Both happen after rendering, unless `flush` is `'sync'`.
 */
export function during<Value>(
  source: () => Value | false | undefined,
  start: (value: Value) => void,
  flush: 'post' | 'sync' = 'post',
) {
  const current = computed(source)
  const instance = getCurrentInstance()
  let started: unknown
  let scope: EffectScope | undefined
  let isDisposed = false

  function follow() {
    const { value } = current
    if (isDisposed || value === started) return
    started = value
    scope?.stop()
    scope = value ? effectScope(true) : undefined
    if (value) peek(() => scope!.run(() => start(value)))
  }

  watchEffect(follow, { flush })
  // While a <Suspense> is loading the next page, Vue delays the post effects of the page that is still visible.
  if (instance && isInSuspense(instance))
    watch(current, () => hasMounted(instance) && queuePostFlushCb(follow))
  onScopeDispose(() => {
    isDisposed = true
    scope?.stop()
  }, true)
}
