import { useEventListener, useMutationObserver, useResizeObserver } from '@vueuse/core'
import { useTimer } from '../reactivity/useTimer.js'
import { elementsAround, isVisible, windowOf } from './elements.js'
import { listenToPage } from './listen.js'
import { unshadowed } from './unshadowed.js'

/** The events on which a script may show or hide a row's buttons, as `:hover` and `:focus-within` do in CSS. */
const HOVER_OR_FOCUS_EVENT = /^(pointer|mouse)(enter|leave|over|out|move)$|^focus|^blur$/

/**
 * Reports when an element is hidden. An element that shows only while hovered or focused is not reported, because it is
 * hidden whenever the user moves into its popup.
 */
export function useHidden(element: HTMLElement, onHidden: () => void) {
  useHiddenByAttribute(element, onHidden)
  useHiddenByQuery(element, onHidden)
}

/** Reports when `v-show`, a class or an attribute hides an ancestor of an element. */
function useHiddenByAttribute(element: HTMLElement, onHidden: () => void) {
  function check(records: MutationRecord[]) {
    // A mutation observer runs while the event that caused the mutation is still `window.event`.
    if (HOVER_OR_FOCUS_EVENT.test(windowOf(element).event?.type ?? '') || isVisible(element)) return
    const isCause = ({ attributeName, target }: MutationRecord) =>
      attributeName === 'open' || !isVisible(target as HTMLElement)
    if (records.some(isCause)) onHidden()
  }
  useMutationObserver(elementsAround(element), check, {
    attributeFilter: ['style', 'class', 'hidden', 'open'],
  })
}

/**
 * Reports when a media or container query hides an element, which is when it disappears as the window or a container
 * resizes.
 */
function useHiddenByQuery(element: HTMLElement, onHidden: () => void) {
  const frame = windowOf(element)
  const containers = elementsAround(element).filter((box) =>
    /size/.test(frame.getComputedStyle(box).containerType),
  )
  const sizeOf = (box: HTMLElement) => [unshadowed(box).offsetWidth, unshadowed(box).offsetHeight]
  const measure = () => ({
    isShown: isVisible(element),
    sizes: [frame.innerWidth, frame.innerHeight, ...containers.flatMap(sizeOf)].join(),
  })
  let last = measure()

  function check() {
    const before = last
    last = measure()
    if (before.isShown && !last.isShown && before.sizes !== last.sizes) onHidden()
  }

  useEventListener(frame, 'resize', check)
  // Closing may resize an observed element, which in the same frame would cause a "ResizeObserver loop" error.
  const timer = useTimer()
  useResizeObserver(containers, () => timer.start(0, check))
  // Record what hover and focus have hidden, so that a later resize is not mistaken for the cause.
  for (const type of ['pointerover', 'pointerout', 'focusin'] as const) listenToPage(element, type, check)
}
