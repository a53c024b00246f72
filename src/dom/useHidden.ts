import { useEventListener, useMutationObserver, useResizeObserver, useTimeoutFn } from '@vueuse/core'
import { elementsAround, isVisible, windowOf } from './elements.js'
import { listenToPage } from './listen.js'
import { unshadowed } from './unshadowed.js'

/** The events from which a script shows and hides a row's buttons, as `:hover` and `:focus-within` do in CSS. */
const PASSING = /^(pointer|mouse)(enter|leave|over|out|move)$|^focus|^blur$/

/**
 * Reports when an element is hidden. What shows only while it is hovered or focused does not count: that goes
 * whenever its popup is used.
 */
export function useHidden(element: HTMLElement, onHidden: () => void) {
  useHiddenByAttribute(element, onHidden)
  useHiddenByQuery(element, onHidden)
}

/** Reports when `v-show`, a class or an attribute hides a panel around an element. */
function useHiddenByAttribute(element: HTMLElement, onHidden: () => void) {
  function check(records: MutationRecord[]) {
    // An observer runs before the event that led to its records is over.
    if (PASSING.test(windowOf(element).event?.type ?? '') || isVisible(element)) return
    const isCause = ({ attributeName, target }: MutationRecord) =>
      attributeName === 'open' || !isVisible(target as HTMLElement)
    if (records.some(isCause)) onHidden()
  }
  useMutationObserver(elementsAround(element), check, {
    attributeFilter: ['style', 'class', 'hidden', 'open'],
  })
}

/** Reports when a media query or a container query hides an element: it goes as the window or a container is resized. */
function useHiddenByQuery(element: HTMLElement, onHidden: () => void) {
  const frame = windowOf(element)
  const containers = elementsAround(element).filter((box) =>
    /size/.test(frame.getComputedStyle(box).containerType),
  )
  const sizeOf = (box: HTMLElement) => [unshadowed(box).offsetWidth, unshadowed(box).offsetHeight]
  const look = () => ({
    isShown: isVisible(element),
    sizes: [frame.innerWidth, frame.innerHeight, ...containers.flatMap(sizeOf)].join(),
  })
  let last = look()

  function check() {
    const before = last
    last = look()
    if (before.isShown && !last.isShown && before.sizes !== last.sizes) onHidden()
  }

  useEventListener(frame, 'resize', check)
  // Closing may resize an observed element, which within the observer's own frame would be an error.
  const checkSoon = useTimeoutFn(check, 0, { immediate: false })
  useResizeObserver(containers, () => checkSoon.start())
  // These note what hover and focus have hidden, so that a later resize is not blamed for it.
  for (const type of ['pointerover', 'pointerout', 'focusin'] as const) listenToPage(element, type, check)
}
