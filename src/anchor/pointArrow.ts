import { arrow, type Middleware, type MiddlewareState } from '@floating-ui/vue'
import { unshadowed } from '../dom/unshadowed.js'
import { pixels, writeStyle } from '../dom/write.js'
import type { Anchoring } from './Anchoring.js'

/**
 * While a popup is resizing between triggers, the arrow must use the popup's final size, which the positioner already
 * has.
 */
function withFinalSize(state: MiddlewareState, element: HTMLElement): MiddlewareState {
  const popup = unshadowed(element.offsetParent as HTMLElement | null)
  if (!popup?.style.getPropertyValue('--popup-width').endsWith('px')) return state
  const { width, height } = state.rects.floating
  const box = {
    clientWidth: width - popup.offsetWidth + popup.clientWidth,
    clientHeight: height - popup.offsetHeight + popup.clientHeight,
  }
  return { ...state, platform: { ...state.platform, getOffsetParent: () => box, isElement: () => true } }
}

/** The middleware that points an arrow at the middle of the anchor. */
export function pointArrow(element: HTMLElement, anchoring: Anchoring): Middleware[] {
  const point = arrow({ element, padding: anchoring.option('arrowPadding') ?? 5 })
  const write: Middleware = {
    name: 'writeArrow',
    fn({ middlewareData: { arrow: data } }) {
      writeStyle(element, { left: pixels(data?.x), top: pixels(data?.y) })
      anchoring.state.uncentered = !!data?.centerOffset
      return {}
    },
  }
  return [{ ...point, fn: (state) => point.fn(withFinalSize(state, element)) }, write]
}
