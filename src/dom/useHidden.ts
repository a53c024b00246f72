import { useMutationObserver } from '@vueuse/core'
import { elementsAround, isVisible, windowOf } from './elements.js'

/** The events from which a script shows and hides a row's buttons, as `:hover` and `:focus-within` do in CSS. */
const PASSING = /^(pointer|mouse)(enter|leave|over|out|move)$|^focus|^blur$/

/**
 * Reports when `v-show`, a class or an attribute hides a panel around an element. What shows only while it
 * is hovered or focused does not count: that goes whenever its popup is used.
 */
export function useHidden(element: HTMLElement, onHidden: () => void) {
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
