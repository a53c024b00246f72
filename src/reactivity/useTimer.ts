import { onScopeDispose } from 'vue'
import { Timer } from '../Timer.js'

/** A `Timer` that is cleared when the current scope ends. */
export function useTimer() {
  const timer = new Timer()
  onScopeDispose(() => timer.clear())
  return timer
}
