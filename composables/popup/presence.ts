import { toValue, watchPostEffect } from 'vue'
import { isAnimating } from '../../src/dom/animations.js'
import { windowOf } from '../../src/dom/elements.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Popup } from './Popup.js'

/** Runs a popup through its entry and exit, and calls `unmount` when the exit has played out. */
export function presence(popup: Popup, animateIn: boolean, unmount: () => void) {
  const { view } = popup
  const isAnimated = () => toValue(popup.options.animated) ?? true
  let shown: HTMLElement[] = []
  view.starting = animateIn && isAnimated()

  // An element that Vue has let go of but left in the page is leaving through a <Transition>.
  const isBusy = (element: HTMLElement) =>
    element.isConnected && (isAnimating(element) || (!popup.open && !rendered().includes(element)))
  const rendered = () => [view.positioner, view.popup, view.backdrop].filter((element) => !!element)

  function complete(open: boolean) {
    view.starting = false
    if (!open) unmount()
    popup.emit('openChangeComplete', open)
  }

  watchPostEffect((onCleanup) => {
    const { open } = popup
    if (open && !popup.surface) return

    peek(() => {
      shown = [...new Set([...shown.filter((element) => element.isConnected), ...rendered()])]
      if (!shown[0]?.getAnimations || !isAnimated()) return complete(open)

      // Asking each frame also covers animations that start late, replace each other or get cancelled.
      const frames = windowOf(shown[0])
      let frame = frames.requestAnimationFrame(function check() {
        view.starting = false
        if (shown.some(isBusy)) frame = frames.requestAnimationFrame(check)
        else complete(open)
      })
      onCleanup(() => frames.cancelAnimationFrame(frame))
    })
  })
}
