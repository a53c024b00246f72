import { useResizeObserver } from '@vueuse/core'
import { useTimer } from '../reactivity/useTimer.js'
import { isConnected } from './elements.js'
import { unshadowed } from './unshadowed.js'

/**
 * Whether a node is detached or not displayed. A shadow root has no `checkVisibility`, so only detaching counts for it.
 */
export const isGone = (node: Node) =>
  !isConnected(node) || unshadowed(node as Element).checkVisibility?.() === false

/** Reports when an element is detached or no longer displayed, for any reason. */
export function useGone(element: HTMLElement, onGone: () => void) {
  // `onGone` may resize the element, which in the same frame would cause a "ResizeObserver loop" error.
  const timer = useTimer()
  const check = () => isGone(element) && onGone()
  useResizeObserver(element, () => isGone(element) && timer.start(0, check), { box: 'border-box' })
}
