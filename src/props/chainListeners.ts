type Listener = (...args: unknown[]) => unknown

/** Runs `right`, then `left` unless `right` vetoed it. */
export function chainListeners(left: unknown, right: unknown): unknown {
  if (Array.isArray(right)) return right.reduce(chainListeners, left)
  if (typeof right !== 'function') return left

  return (...args: unknown[]) => {
    const event = args[0] as Partial<Event> | undefined
    // The argument of a component's event may be the user's own data, which must not be modified.
    if (event?.preventDefault) event.preventBaseUIHandler = () => void (event.defaultMuiPrevented = true)

    const results: unknown[] = []
    try {
      results.push(right(...args))
    } finally {
      if (left && !event?.defaultMuiPrevented) results.push((left as Listener)(...args))
    }
    // Vue reports a rejection only if the listener returns the promise.
    return results.some((result) => result instanceof Promise) ? Promise.all(results) : results[0]
  }
}
