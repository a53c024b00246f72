import { isInert, windowOf } from './elements.js'
import { focusedNear } from './focus.js'
import { listenToPage } from './listen.js'

/**
 * The events that an element gets as focus leaves it. No element has focus during them, and Vue renders after each
 * listener. So the page looks as if focus were lost, and a call of `focus()` would cancel the user's move.
 */
const LEAVING = ['change', 'blur', 'focusout'] as const

const isInTransit = (near: Node, event: Event | undefined) =>
  !!event?.eventPhase && LEAVING.some((type) => type === event.type) && !focusedNear(near)

/** WebKit completes a move to an element that has become inert on the way, and drops focus afterwards. */
function hasArrived(near: Node) {
  const focused = focusedNear(near)
  return !!focused && !isInert(focused)
}

/** Calls `recover` at once. If focus is in transit, it waits, and calls it only if focus has arrived nowhere. */
export function unlessFocusArrives(near: Node, recover: () => void, event = windowOf(near).event) {
  if (isInTransit(near, event)) setTimeout(() => hasArrived(near) || recover())
  else recover()
}

/** Makes an `unlessFocusArrives` that also works in a shadow root, whose events `window.event` does not show. */
export function useFocusTransit(near: Node) {
  let leaving: Event | undefined
  for (const type of LEAVING) listenToPage(near, type, (event) => leaving?.eventPhase || (leaving = event))
  return (recover: () => void) => unlessFocusArrives(near, recover, leaving)
}
