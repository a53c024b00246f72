import { useResizeObserver, useTimeoutFn } from '@vueuse/core'
import { unshadowed } from './unshadowed.js'

/**
 * Whether a node is detached or not displayed. A shadow root has no `checkVisibility`, so only detaching counts for it.
 */
export const isGone = (node: Node) =>
  !unshadowed(node).isConnected || unshadowed(node as Element).checkVisibility?.() === false

/** Reports when an element is detached or no longer displayed, for any reason. */
export function useGone(element: HTMLElement, onGone: () => void) {
  // `onGone` may resize the element, which in the same frame would cause a "ResizeObserver loop" error.
  const check = useTimeoutFn(() => isGone(element) && onGone(), 0, { immediate: false })
  useResizeObserver(element, () => isGone(element) && check.start(), { box: 'border-box' })
}
