import { useEventListener } from '@vueuse/core'
import { effectScope } from 'vue'
import { isOnScrollbar } from '../dom/isOnScrollbar.js'
import { listen } from '../dom/listen.js'
import { pollFrames } from '../presence/animations.js'

const SCROLL_KEY = /^(Arrow|Page|Home|End| $)/

/** Calls `stopScrolling` once, just before the user first scrolls a page, and undoes any scrolling that still happens. */
export function useScrollAttempt(page: Document, stopScrolling: () => void) {
  const view = page.defaultView!
  const waiting = effectScope()
  const isOnPageScrollbar = (event: PointerEvent) =>
    event.target === page.documentElement && isOnScrollbar(event)

  function attempt() {
    const { scrollX: left, scrollY: top } = view
    let frames = 0
    waiting.stop()
    stopScrolling()
    // Browsers scroll on another thread, which gets the new styles only with the next frame.
    pollFrames(page.body, () => (view.scrollTo({ left, top, behavior: 'instant' }), ++frames > 2))
  }

  waiting.run(() => {
    useEventListener(view, ['wheel', 'touchmove'], attempt, { capture: true, passive: false })
    // The middle button starts automatic scrolling.
    listen(view, 'pointerdown', (event) => (event.button === 1 || isOnPageScrollbar(event)) && attempt())
    // Nothing stops a drag of the scrollbar once it has begun.
    listen(view, 'pointermove', (event) => isOnPageScrollbar(event) && attempt())
    useEventListener(
      view,
      'keydown',
      (event) => SCROLL_KEY.test(event.key) && !event.defaultPrevented && attempt(),
    )
  })
}
