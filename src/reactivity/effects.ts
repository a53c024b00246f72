import {
  computed,
  effectScope,
  getCurrentInstance,
  onScopeDispose,
  queuePostFlushCb,
  ReactiveEffect,
  watch,
  watchEffect,
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue'

/** Reads reactive state without making the caller depend on it. */
export function peek<Value>(read: () => Value) {
  const effect = new ReactiveEffect(read)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

/** Runs `start` in a scope that lasts while `source` keeps one truthy value: after rendering, unless `flush` is sync. */
export function during<Value>(
  source: () => Value | false | undefined,
  start: (value: Value) => void,
  flush: 'post' | 'sync' = 'post',
) {
  const current = computed(source)
  const instance = getCurrentInstance() as (ComponentInternalInstance & { suspense: unknown }) | null
  let started: unknown
  let scope: EffectScope | undefined
  let isOver = false

  function follow() {
    const { value } = current
    if (isOver || value === started) return
    started = value
    scope?.stop()
    scope = value ? effectScope(true) : undefined
    if (value) peek(() => scope!.run(() => start(value)))
  }

  watchEffect(follow, { flush })
  // While a <Suspense> waits for its next page, Vue holds back the post effects of the page that is showing.
  if (instance?.suspense) watch(current, () => instance.isMounted && queuePostFlushCb(follow))
  onScopeDispose(() => {
    isOver = true
    scope?.stop()
  }, true)
}
