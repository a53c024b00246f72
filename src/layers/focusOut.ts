import { getCurrentScope, nextTick } from 'vue'
import { matches, pathOf } from '../dom/elements.js'
import { focusedNear } from '../dom/focus.js'
import { listenToPage } from '../dom/listen.js'
import { isWithin } from './stack.js'

export interface FocusOutOptions {
  surface: HTMLElement
  /** Whether a path outside the surface counts as the layer's own all the same, as its trigger does. */
  isOwn(path: EventTarget[]): boolean
  onFocusOut(event: FocusEvent): void
}

/** For a layer that holds focus: reports when something else has taken it. */
export function useFocusTaken({ surface, isOwn, onFocusOut }: FocusOutOptions) {
  const scope = getCurrentScope()!

  listenToPage(surface, 'focusin', async (event) => {
    if (isWithin(surface, event.composedPath())) return
    // If an item's handler moved focus, the press that closes the layer is still to come, and is the real reason.
    await nextTick()
    const path = pathOf(focusedNear(surface))
    if (scope.active && path.length && !isWithin(surface, path) && !isOwn(path)) onFocusOut(event)
  })
}

/** For a layer that leaves focus on its trigger: reports when focus goes from either, even to nowhere. */
export function useFocusLeft({ surface, isOwn, onFocusOut }: FocusOutOptions) {
  const isInside = (path: EventTarget[]) => isWithin(surface, path) || isOwn(path)

  listenToPage(surface, 'focusout', (event) => {
    if (!isInside(event.composedPath())) return
    const destination = event.relatedTarget as Node | null
    // A press on the layer's own text moves focus to nowhere.
    const stays = destination ? isInside(pathOf(destination)) : matches(surface, ':hover')
    if (!stays) onFocusOut(event)
  })
}
