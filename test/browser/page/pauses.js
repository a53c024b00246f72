// The pauses that Plinth makes for Orca on Linux. They keep real time, unless a test holds or ends them.
import { clearRealTimeout, realTimeout } from './clock.js'

const running = new Set()
let isHeld = false

AbortSignal.timeout = (delay) => {
  const controller = new AbortController()
  const timer = realTimeout(() => isHeld || end(), delay)
  function end() {
    clearRealTimeout(timer)
    running.delete(end)
    controller.abort()
  }
  running.add(end)
  return controller.signal
}

export const pauses = {
  hold: () => void (isHeld = true),
  end: () => running.forEach((end) => end()),
}
