import { pageOf, pathOf, windowOf } from '../dom/elements.js'
import { isSecondFinger, isTouch, targetOf } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import { isOnScrollbar } from '../dom/isOnScrollbar.js'
import { listen, listenToPage } from '../dom/listen.js'
import { swallowRepeats } from '../press/repeatedPress.js'
import { swallowPress, swallowTap } from '../press/swallowPress.js'
import { useTimer } from '../reactivity/useTimer.js'
import { isWithin, layersAbove, layersOf, type Layer } from './stack.js'

export interface OutsidePressOptions {
  getBackdrop(): HTMLElement | undefined
  /** Whether an event path outside the surface still belongs to the layer, as a path through its trigger does. */
  isOwn(path: EventTarget[]): boolean
  onOutsidePress(event: Event): void
}

/** Whether a newer layer handles a press on this path, so that this layer should ignore it. */
const isHandledAbove = (layer: Layer, path: EventTarget[]) =>
  layersAbove(layer).some(
    (above) => above.trapsFocus || ((layer.standsAlone || above.standsAlone) && above.isDismissedAt?.(path)),
  )

/** Reports presses outside a layer and outside the layers opened from it, including presses in another frame. */
export function useOutsidePress(layer: Layer, { getBackdrop, isOwn, onOutsidePress }: OutsidePressOptions) {
  const { surface } = layer
  const page = pageOf(surface)
  const frame = windowOf(surface)

  listenToPage(surface, 'pointerdown', (event) => {
    const path = event.composedPath()
    if (isWithin(surface, path) || isOnScrollbar(event) || isHandledAbove(layer, path)) return
    if (layersOf(page).some(({ blocks }) => blocks?.(event))) {
      swallowPress(event)
      swallowRepeats(event, frame)
    } else if (isOwn(path)) return
    // Two fingers zoom or scroll.
    if (isSecondFinger(event)) return

    // The backdrop is gone by the time the finger lifts, so the tap would click the page under it.
    if (isTouch(event) && path.includes(getBackdrop()!)) swallowTap(targetOf(event))
    onOutsidePress(event)
  })

  function hasFocusLeftForFrame() {
    const focused = focusedNear(surface)
    const path = pathOf(focused)
    if (layer.trapsFocus || isHandledAbove(layer, path)) return false
    if (focused?.localName === 'iframe') return !isWithin(surface, path)
    return frame.parent !== frame && !page.hasFocus()
  }

  // A press in another frame causes only a window `blur`, and Firefox updates `activeElement` after that event.
  const timer = useTimer()
  listen(frame, 'blur', (event) => {
    if (event.target === frame) timer.start(0, () => hasFocusLeftForFrame() && onOutsidePress(event))
  })
}
