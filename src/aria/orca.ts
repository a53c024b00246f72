import { onScopeDispose, shallowRef } from 'vue'
import { windowOf } from '../dom/elements.js'
import { listen } from '../dom/listen.js'

/*
 * Orca, the screen reader for Linux, asks the browser about an event some time after it happened. If the page has
 * changed again by then, Orca says nothing, or says something twice. A page cannot tell whether a screen reader is
 * running, so the workarounds apply on every Linux desktop, and nowhere else.
 */

/** The milliseconds that Orca is given to handle a move of focus. */
const PAUSE = 400

/** Android's user agent has no "X11", and happy-dom's names no browser. */
const LINUX_DESKTOP = /X11;.* Linux.*(Chrome|Firefox|Safari)\//

export const mayUseOrca = (near: Node) => LINUX_DESKTOP.test(windowOf(near).navigator.userAgent)

/** For the workarounds that only one browser needs. */
export const mayUseOrcaIn = (browser: 'Chrome' | 'Firefox', near: Node) =>
  mayUseOrca(near) && windowOf(near).navigator.userAgent.includes(`${browser}/`)

/**
 * Returns a ref that is true while Orca handles a move of focus. The pause ends early when the user presses a key or a
 * pointer, or when the caller sets the ref to false.
 */
export function useOrcaPause(near: Node) {
  const isPausing = shallowRef(mayUseOrca(near))
  const end = () => (isPausing.value = false)
  if (!isPausing.value) return isPausing

  // An app's tests may fake `setTimeout`, and the pause would then never end.
  const timeout = AbortSignal.timeout(PAUSE)
  timeout.onabort = end
  onScopeDispose(() => (timeout.onabort = null))
  for (const type of ['keydown', 'pointerdown'] as const) listen(windowOf(near), type, end)
  return isPausing
}
