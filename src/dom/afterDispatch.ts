import { unshadowed } from './unshadowed.js'

/**
 * Runs a callback once every other listener has had an event, and before the browser acts on it. Call it while the
 * event is being captured. If a listener calls `stopImmediatePropagation()`, the callback runs after the browser.
 */
export function afterDispatch(event: Event, callback: () => void) {
  const path = event.composedPath().map(unshadowed)
  let isDone = false

  function finish() {
    if (isDone) return
    isDone = true
    for (const target of path) target.removeEventListener(event.type, handleEvent)
    callback()
  }

  function handleEvent(heard: Event) {
    const isLast = event.currentTarget === event.composedPath().at(-1)
    if (heard === event && (isLast || event.cancelBubble)) finish()
  }

  for (const target of path) target.addEventListener(event.type, handleEvent)
  afterDefaultAction(event, finish)
}

/** Runs a callback once the browser has acted on an event that is under way. */
export function afterDefaultAction(event: Event, callback: () => void) {
  // An event from a script is over by the next microtask. One from real input is still under way.
  queueMicrotask(() => (event.eventPhase ? setTimeout(callback) : callback()))
}
