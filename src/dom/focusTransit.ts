import { isInert, windowOf } from './elements.js'
import { focusedNear } from './focus.js'
import { listenToPage } from './listen.js'

/**
 * The events that an element gets as focus leaves it. During them focus is "in transit": no element has it, and Vue
 * renders after each listener. Focus then looks lost, but calling `focus()` would cancel the user's move.
 */
const LEAVING = ['change', 'blur', 'focusout'] as const

const isInTransit = (near: Node, event: Event | undefined) =>
  !!event?.eventPhase && LEAVING.some((type) => type === event.type) && !focusedNear(near)

/**
 * An inert element does not count: WebKit still focuses a target that became inert during the move, and then drops
 * focus.
 */
function hasArrived(near: Node) {
  const focused = focusedNear(near)
  return !!focused && !isInert(focused)
}

/**
 * Calls `recover` at once, unless focus is in transit. Then it waits, and calls `recover` only if no element gets
 * focus.
 */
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
