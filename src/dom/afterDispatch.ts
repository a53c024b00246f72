import { unshadowed } from './unshadowed.js'

/**
 * Runs a callback after all other listeners of an event, and before the browser's default action. Call this in the
 * capture phase. If a listener calls `stopImmediatePropagation()`, the callback runs after the default action.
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

  function handleEvent(received: Event) {
    const isLast = event.currentTarget === event.composedPath().at(-1)
    if (received === event && (isLast || event.cancelBubble)) finish()
  }

  for (const target of path) target.addEventListener(event.type, handleEvent)
  afterDefaultAction(event, finish)
}

/** Runs a callback after the browser's default action for an event that is being dispatched. */
export function afterDefaultAction(event: Event, callback: () => void) {
  // By the next microtask, an event from a script has finished, but an event from real input is still being dispatched.
  queueMicrotask(() => (event.eventPhase ? setTimeout(callback) : callback()))
}
