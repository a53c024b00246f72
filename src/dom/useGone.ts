import { useResizeObserver, useTimeoutFn } from '@vueuse/core'
import { unshadowed } from './unshadowed.js'

/** Whether something has been removed or is not displayed. A shadow root has no box to ask about. */
export const isGone = (node: Node) =>
  !unshadowed(node).isConnected || unshadowed(node as Element).checkVisibility?.() === false

/** Reports when an element loses its box, for whatever reason. */
export function useGone(element: HTMLElement, onGone: () => void) {
  // What is done about it may resize the element, which within the observer's own frame would be an error.
  const check = useTimeoutFn(() => isGone(element) && onGone(), 0, { immediate: false })
  useResizeObserver(element, () => isGone(element) && check.start(), { box: 'border-box' })
}
