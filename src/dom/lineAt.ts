import type { VirtualElement } from '@floating-ui/vue'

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
