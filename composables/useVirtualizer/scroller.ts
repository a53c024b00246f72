import {
  observeElementOffset,
  observeElementRect,
  observeWindowOffset,
  observeWindowRect,
  type Rect,
  type Virtualizer,
} from '@tanstack/vue-virtual'
import { elementsAround, isElement, pageOf, styleOf, windowOf } from '../../src/dom/elements.js'
import { unshadowed } from '../../src/dom/unshadowed.js'

/** What scrolls the rows: a box around them, or else the page. */
export type Scroller = HTMLElement | Window

/** The view that is assumed on a server, and while the list has no size. */
export const ASSUMED_VIEW: Rect = { width: 0, height: 480 }

export function findScroller(rows: HTMLElement): Scroller {
  const { body, documentElement } = pageOf(rows)
  // The page takes the `overflow` of `<html>` or, if that has none, of `<body>`.
  const isPage = (box: Element) =>
    box === documentElement || (box === body && /^(visible)?$/.test(styleOf(documentElement).overflowY))
  const scrolls = (box: Element) => !isPage(box) && /auto|scroll/.test(styleOf(box).overflowY)
  return elementsAround(rows).find(scrolls) ?? windowOf(rows)
}

export const offsetOf = (scroller: Scroller) => (isElement(scroller) ? scroller.scrollTop : scroller.scrollY)

/** An element's distance from the top of the page. It ignores scrolling, and the transform of an entry animation. */
function topOf(element: HTMLElement) {
  let top = 0
  for (let box = unshadowed(element); box; box = unshadowed(box.offsetParent as HTMLElement))
    top += box.offsetTop + box.clientTop
  return top
}

/** How far the rows start from the top of what scrolls. */
export const marginIn = (scroller: Scroller, rows: HTMLElement) =>
  topOf(rows) - (isElement(scroller) ? topOf(scroller) : 0)

/** The tallest view that rows are rendered for. A box with no limit to its height would otherwise get them all. */
export const tallestView = (box: HTMLElement) =>
  Math.max(windowOf(box).innerHeight, windowOf(box).screen.height)

type Engine = Virtualizer<HTMLElement, HTMLElement>
type ForWindow = Virtualizer<Window, HTMLElement>

/** The observers of TanStack Virtual, for either kind of scroller. */
export function createObservers() {
  let reportOffset: ((offset: number, isScrolling: boolean) => void) | undefined

  return {
    observeElementOffset(engine: Engine, report: NonNullable<typeof reportOffset>) {
      reportOffset = report
      if (isElement(engine.scrollElement)) return observeElementOffset(engine, report)
      return observeWindowOffset(engine as unknown as ForWindow, report)
    },

    observeElementRect(engine: Engine, report: (rect: Rect) => void) {
      const box = engine.scrollElement!
      if (!isElement(box)) return observeWindowRect(engine as unknown as ForWindow, report)
      return observeElementRect(engine, ({ width, height }) => {
        report({ width, height: Math.min(height, tallestView(box)) || ASSUMED_VIEW.height })
        // A box that leaves the page, as in `KeepAlive`, returns scrolled to the top, and no event says so.
        if (height && box.scrollTop === 0 && engine.scrollOffset) reportOffset?.(0, false)
      })
    },
  }
}
