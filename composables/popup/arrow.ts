import { arrow, type Middleware } from '@floating-ui/vue'
import { writeStyle } from '../../src/dom/write.js'
import type { Fit } from '../../src/geometry/fit.js'
import type { Props } from '../../src/types.js'
import type { Popup } from './Popup.js'
import { slotProps } from './slotProps.js'

const pixels = (length: number | undefined) => (length === undefined ? '' : `${length}px`)

function placeArrow(popup: Popup, element: HTMLElement): Middleware {
  const { fn } = arrow({ element, padding: popup.positioning('arrowPadding') ?? 5 })
  return {
    name: 'placeArrow',
    async fn(state) {
      const { side, align } = state.middlewareData.fit as Fit
      const { x, y, data } = await fn({ ...state, placement: align === 'center' ? side : `${side}-${align}` })
      writeStyle(element, { left: pixels(data!.x), top: pixels(data!.y) })
      popup.view.uncentered = !!data!.centerOffset
      // By a small anchor, the popup moves a little so that the arrow can point at it.
      return { x, y }
    },
  }
}

export function arrowProps(popup: Popup, { hideWhenUncentered, ...external }: Props) {
  const style: Props = { position: 'absolute' }
  if (hideWhenUncentered && popup.view.uncentered) style.visibility = 'hidden'
  popup.placeArrow = placeArrow
  return slotProps(popup, 'arrow', { 'aria-hidden': true, style }, external)
}
