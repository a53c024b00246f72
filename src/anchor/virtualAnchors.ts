import type { Coords, VirtualElement } from '@floating-ui/vue'
import { unshadowed } from '../dom/unshadowed.js'

/** The line of a wrapped element that is nearest to a point, as an anchor that follows the element. */
export function lineAt(element: Element, { clientY }: { clientY: number }): VirtualElement | undefined {
  const gaps = [...element.getClientRects()].map(({ top, bottom }) => Math.abs((top + bottom) / 2 - clientY))
  if (gaps.length < 2) return
  const line = gaps.indexOf(Math.min(...gaps))
  return {
    contextElement: element,
    getBoundingClientRect: () => element.getClientRects()[line] ?? element.getBoundingClientRect(),
  }
}

/** A point of the viewport, as an anchor that moves with `area` when the page scrolls. */
export function pointIn(area: Element | undefined, { x, y }: Coords): VirtualElement {
  const corner = () => unshadowed(area)?.getBoundingClientRect() ?? { left: 0, top: 0 }
  const start = corner()
  return {
    contextElement: area,
    getBoundingClientRect() {
      const left = x + corner().left - start.left
      const top = y + corner().top - start.top
      return { x: left, y: top, left, top, right: left, bottom: top, width: 0, height: 0 }
    },
  }
}
