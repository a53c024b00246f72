import { arrow, type Middleware } from '@floating-ui/vue'
import { pixels, writeStyle } from '../dom/write.js'
import type { Anchoring } from './Anchoring.js'

/** The middleware that points an arrow at the middle of the anchor. */
export function pointArrow(element: HTMLElement, anchoring: Anchoring): Middleware[] {
  const write: Middleware = {
    name: 'writeArrow',
    fn({ middlewareData: { arrow: data } }) {
      writeStyle(element, { left: pixels(data?.x), top: pixels(data?.y) })
      anchoring.state.uncentered = !!data?.centerOffset
      return {}
    },
  }
  return [arrow({ element, padding: anchoring.option('arrowPadding') ?? 5 }), write]
}
