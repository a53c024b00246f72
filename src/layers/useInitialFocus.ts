import { onScopeDispose } from 'vue'
import { elementsAround, isField } from '../dom/elements.js'
import { transferFocus, isFocused } from '../dom/focus.js'
import { canScroll } from '../dom/scrolling.js'
import { tabOrderIn } from '../dom/tabOrder.js'
import { toElement } from '../dom/toElement.js'
import { unshadowed } from '../dom/unshadowed.js'
import { pollFrames } from '../presence/animations.js'
import { isLost } from './lostFocus.js'
import type { FocusTarget } from './useReturnFocus.js'

export interface InitialFocusOptions {
  content: HTMLElement
  /** The value of `initialFocus`, if the user gave one. */
  choice: FocusTarget | void
  /** Whether to focus the content instead of its first control, for example to avoid opening an on-screen keyboard. */
  prefersContent: boolean
  byPointer: boolean
}

/** Finds a scroll container, up to `limit` and its parent, that cuts off an element's bottom, and by how many pixels. */
function findOverflow(element: HTMLElement, limit: HTMLElement) {
  const around = elementsAround(element)
  for (const box of around.slice(0, around.indexOf(limit) + 2)) {
    if (!canScroll(box, 'y', 1)) continue
    const pixels =
      unshadowed(element).getBoundingClientRect().bottom - unshadowed(box).getBoundingClientRect().bottom
    if (pixels > 0) return { box, pixels }
  }
}

/** Moves focus into a layer that has opened, without scrolling the page. */
export function useInitialFocus({ content, choice, prefersContent, byPointer }: InitialFocusOptions) {
  const tryFocus = (element: HTMLElement) => (
    transferFocus(element, byPointer && !isField(element)),
    isFocused(element)
  )

  function focusAndReveal(element: HTMLElement) {
    if (!tryFocus(element)) return false
    // `scrollIntoView` would also scroll the page, to where the layer is before it has been positioned or animated in.
    const overflow = findOverflow(element, content)
    if (overflow) unshadowed(overflow.box).scrollTop += overflow.pixels
    return true
  }

  function focusInitial() {
    const chosen = toElement(choice)
    // A field may have focused itself on mounting.
    if (chosen ? focusAndReveal(chosen) : isFocused(content)) return true
    const order = tabOrderIn(content)
    const marked = [...order, ...unshadowed(content).querySelectorAll<HTMLElement>('[autofocus]')]
    if (marked.filter((element) => unshadowed(element).hasAttribute('autofocus')).some(focusAndReveal))
      return true

    // If the first control is scrolled out of view, focus the content, so that a long text is read from its start.
    const first = prefersContent ? undefined : order.find((stop) => !isLost(stop))
    return (!!first && !findOverflow(first, content) && order.some(tryFocus)) || tryFocus(content)
  }

  if (choice === false || focusInitial()) return
  // Content that is hidden in the first frame of its entry animation cannot be focused yet, so try again.
  let frames = 0
  onScopeDispose(pollFrames(content, () => focusInitial() || ++frames > 2))
}
