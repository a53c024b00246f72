import { computed, onScopeDispose } from 'vue'
import { during } from './reactivity/effects.js'

/** `setTimeout` takes anything longer for no time at all. */
const LONGEST = 2 ** 31 - 1

export interface CountdownOptions {
  /** In milliseconds. With 0, it does not run. */
  getDuration(): number
  /** It starts again when this changes. */
  getRound(): unknown
  isPaused(): boolean
  onEnd(): void
}

/** A timer that goes on from where it was paused. */
export function useCountdown({ getDuration, getRound, isPaused, onEnd }: CountdownOptions) {
  const duration = computed(getDuration)

  function run({ left }: { left: number }) {
    function resume() {
      const since = Date.now()
      const timer = setTimeout(onEnd, left)
      onScopeDispose(() => {
        clearTimeout(timer)
        left -= Date.now() - since
      })
    }
    during(() => !isPaused(), resume, 'sync')
  }

  during(
    () => duration.value > 0 && duration.value <= LONGEST && { left: duration.value, round: getRound() },
    run,
    'sync',
  )
}
