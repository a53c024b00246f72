import { getCurrentScope, nextTick } from 'vue'
import { matches, pathOf } from '../dom/elements.js'
import { focusedNear } from '../dom/focus.js'
import { listenToPage } from '../dom/listen.js'
import { isWithin } from './stack.js'

export interface FocusOutOptions {
  surface: HTMLElement
  /** Whether an event path outside the surface still belongs to the layer, as a path through its trigger does. */
  isOwn(path: EventTarget[]): boolean
  onFocusOut(event: FocusEvent): void
}

/** For a layer that takes focus: reports when focus moves to an element outside the layer. */
export function useFocusTaken({ surface, isOwn, onFocusOut }: FocusOutOptions) {
  const scope = getCurrentScope()!

  listenToPage(surface, 'focusin', async (event) => {
    if (isWithin(surface, event.composedPath())) return
    // If an item's handler moved focus, that item's press closes the layer next, and should be the reported reason.
    await nextTick()
    const path = pathOf(focusedNear(surface))
    if (scope.active && path.length && !isWithin(surface, path) && !isOwn(path)) onFocusOut(event)
  })
}

/** For a layer that leaves focus on its trigger: reports when focus leaves both, even if no other element gets it. */
export function useFocusLeft({ surface, isOwn, onFocusOut }: FocusOutOptions) {
  const isInside = (path: EventTarget[]) => isWithin(surface, path) || isOwn(path)

  listenToPage(surface, 'focusout', (event) => {
    if (!isInside(event.composedPath())) return
    const destination = event.relatedTarget as Node | null
    // A press on the layer's own text blurs the trigger without focusing another element.
    const stays = destination ? isInside(pathOf(destination)) : matches(surface, ':hover')
    if (!stays) onFocusOut(event)
  })
}
