import { computed, effectScope, ReactiveEffect, watchPostEffect } from 'vue'

/** Reads reactive state without making the caller depend on it. */
export function peek<Value>(read: () => Value) {
  const effect = new ReactiveEffect(read)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

/** Runs `start` after rendering, in a scope that lasts for as long as `source` keeps one truthy value. */
export function during<Value>(source: () => Value | false | undefined, start: (value: Value) => void) {
  const current = computed(source)
  watchPostEffect((onCleanup) => {
    const { value } = current
    if (!value) return
    const scope = effectScope(true)
    onCleanup(() => scope.stop())
    peek(() => scope.run(() => start(value)))
  })
}
