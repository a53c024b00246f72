import { computed, onScopeDispose } from 'vue'
import { during } from './reactivity/effects.js'

/** The longest delay that `setTimeout` supports. With a longer one it fires at once. */
const LONGEST = 2 ** 31 - 1

export interface CountdownOptions {
  /** In milliseconds. With 0, the countdown does not run. */
  getDuration(): number
  /** The countdown restarts when this value changes. */
  getRound(): unknown
  isPaused(): boolean
  onEnd(): void
}

/** A timer that can be paused, and then continues with the time that was left. */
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
