/**
 * Gives the page a global `afterPauses`, which waits for the pauses that Plinth has started for Orca, and returns whether
 * there were any. The benchmark sends this function to the page as text, so it must use no import.
 */
export function trackPauses() {
  const pauses: Promise<unknown>[] = []
  const start = AbortSignal.timeout.bind(AbortSignal)
  AbortSignal.timeout = (delay) => {
    const signal = start(delay)
    pauses.push(new Promise((done) => signal.addEventListener('abort', done)))
    return signal
  }
  Object.assign(window, { afterPauses: async () => (await Promise.all(pauses.splice(0))).length > 0 })
}
