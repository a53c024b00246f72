import { useTimeoutFn } from '@vueuse/core'
import { pathOf, windowOf } from '../dom/elements.js'
import { isTouch, targetOf } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import { isOnScrollbar } from '../dom/isOnScrollbar.js'
import { listen, listenToPage } from '../dom/listen.js'
import { swallowPress, swallowTap } from '../press/swallowPress.js'
import { isWithin, layersOf } from './stack.js'

export interface OutsidePressOptions {
  surface: HTMLElement
  getBackdrop(): HTMLElement | undefined
  /** Whether a path outside the surface counts as the layer's own all the same, as its trigger does. */
  isOwn(path: EventTarget[]): boolean
  onOutsidePress(event: Event): void
}

/** Reports presses outside a layer and those within it, also the ones that land in another frame. */
export function useOutsidePress({ surface, getBackdrop, isOwn, onOutsidePress }: OutsidePressOptions) {
  const page = surface.ownerDocument
  const frame = windowOf(surface)

  listenToPage(surface, 'pointerdown', (event) => {
    const path = event.composedPath()
    if (isWithin(surface, path) || isOnScrollbar(event)) return
    if (layersOf(page).some(({ blocks }) => blocks?.(event))) swallowPress(event)
    else if (isOwn(path)) return

    // A backdrop will be out of the way by the time the finger lifts.
    if (isTouch(event) && path.includes(getBackdrop()!)) swallowTap(targetOf(event))
    onOutsidePress(event)
  })

  function hasFocusLeftForFrame() {
    const focused = focusedNear(surface)
    if (focused?.localName === 'iframe') return !isWithin(surface, pathOf(focused))
    return frame.parent !== frame && !page.hasFocus()
  }

  // A press in another frame shows only as a blur, and Firefox says where focus went only after it.
  const check = useTimeoutFn((event: Event) => hasFocusLeftForFrame() && onOutsidePress(event), 0, {
    immediate: false,
  })
  listen(frame, 'blur', (event) => event.target === frame && check.start(event))
}
