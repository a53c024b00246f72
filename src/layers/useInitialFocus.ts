import { onScopeDispose } from 'vue'
import { elementsAround, isField } from '../dom/elements.js'
import { handFocus, isFocused } from '../dom/focus.js'
import { canScroll } from '../dom/scrolling.js'
import { tabOrderIn } from '../dom/tabOrder.js'
import { toElement } from '../dom/toElement.js'
import { unshadowed } from '../dom/unshadowed.js'
import { pollFrames } from '../presence/animations.js'
import { isLost } from './lostFocus.js'
import type { FocusTarget } from './useReturnFocus.js'

export interface InitialFocusOptions {
  content: HTMLElement
  /** What its user has chosen, if anything. */
  choice: FocusTarget | void
  /** Whether to leave the first control alone, as when that would bring up an on-screen keyboard. */
  prefersContent: boolean
  byPointer: boolean
}

/** The part of an element that a scrolling box around it, up to `limit`, does not show yet. */
function findOverhang(element: HTMLElement, limit: HTMLElement) {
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
  const take = (element: HTMLElement) => (
    handFocus(element, byPointer && !isField(element)),
    isFocused(element)
  )

  function takeChosen(element: HTMLElement) {
    if (!take(element)) return false
    // `scrollIntoView` would also move the page, to where the layer is before it has been placed or slid in.
    const overhang = findOverhang(element, content)
    if (overhang) unshadowed(overhang.box).scrollTop += overhang.pixels
    return true
  }

  function enter() {
    const chosen = toElement(choice)
    // A field may have focused itself on mounting.
    if (chosen ? takeChosen(chosen) : isFocused(content)) return true
    const order = tabOrderIn(content)
    const marked = [...order, ...unshadowed(content).querySelectorAll<HTMLElement>('[autofocus]')]
    if (marked.filter((element) => unshadowed(element).hasAttribute('autofocus')).some(takeChosen))
      return true

    // A long text starts at its beginning, and not at a button below it.
    const first = prefersContent ? undefined : order.find((stop) => !isLost(stop))
    return (!!first && !findOverhang(first, content) && order.some(take)) || take(content)
  }

  if (choice === false || enter()) return
  // What is hidden for the first frame of its entry takes no focus.
  let frames = 0
  onScopeDispose(pollFrames(content, () => enter() || ++frames > 2))
}
