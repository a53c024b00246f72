import { useEventListener } from '@vueuse/core'
import { onScopeDispose, shallowRef } from 'vue'
import { elementsAround, isField, windowOf } from '../../src/dom/elements.js'
import { focusedNear, isFocused } from '../../src/dom/focus.js'
import { listenToPage } from '../../src/dom/listen.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { overrideStyle, pixels } from '../../src/dom/write.js'
import { during } from '../../src/reactivity/effects.js'
import type { Drawer } from './Drawer.js'

const INSET = '--drawer-keyboard-inset'
/** Pixels between a field and the keyboard. */
const GAP = 16

/**
 * Sets a CSS variable to the height that the on-screen keyboard covers, and keeps the focused field above the keyboard.
 */
export function useVirtualKeyboard({ popup }: Drawer) {
  popup.whileOpen((content) => {
    const frame = windowOf(content)
    const screen = frame.visualViewport
    if (!screen) return
    const covered = shallowRef<{ field: HTMLElement; top: number }>()

    function measure() {
      const field = focusedNear(content)
      const top = screen!.offsetTop + screen!.height
      // Zooming makes the visual viewport smaller too.
      const isTyping = isField(field) && isFocused(content) && screen!.scale <= 1
      covered.value = isTyping && frame.innerHeight - screen!.height >= 1 ? { field: field!, top } : undefined
    }

    useEventListener(screen, ['resize', 'scroll'], measure)
    listenToPage(content, 'focusin', measure)
    measure()

    during(
      () => covered.value,
      ({ field, top }) => {
        const box = popup.view.viewport ?? content
        onScopeDispose(overrideStyle(box, { [INSET]: pixels(Math.max(0, frame.innerHeight - top)) }))
        revealAbove(top, field, content)
      },
    )
  })
}

function revealAbove(keyboardTop: number, field: HTMLElement, content: HTMLElement) {
  const style = (element: Element) => windowOf(element).getComputedStyle(element)
  const around = elementsAround(field)
  const scroller = around
    .slice(0, around.indexOf(content) + 1)
    .find((box) => /auto|scroll/.test(style(box).overflowY))
  if (!scroller) return

  const { bottom, height } = unshadowed(scroller).getBoundingClientRect()
  // Add padding, so that the last field can also scroll above the keyboard.
  const room = parseFloat(style(scroller).paddingBottom) + Math.max(0, bottom - keyboardTop + GAP)
  onScopeDispose(overrideStyle(scroller, { 'padding-bottom': pixels(room) }))
  // If the padding made the box taller, it gained no room to scroll. So limit it to its previous height.
  if (unshadowed(scroller).getBoundingClientRect().bottom > bottom)
    onScopeDispose(overrideStyle(scroller, { 'box-sizing': 'border-box', 'max-height': pixels(height) }))
  unshadowed(scroller).scrollTop += Math.max(
    0,
    field.getBoundingClientRect().bottom + GAP - Math.min(bottom, keyboardTop),
  )
}
