import { shallowRef, watch } from 'vue'
import { ensureId } from '../dom/ensureId.js'
import type { Direction } from '../types.js'
import { arrowKeys } from '../navigation/arrowKeys.js'

/** The `aria-activedescendant` of an element that keeps focus while the highlight moves among others. */
export function useActiveDescendant(getElement: () => HTMLElement | undefined) {
  const id = shallowRef<string>()
  watch(getElement, (element) => (id.value = ensureId(element)), { flush: 'sync' })
  return id
}

/** Up and Down, for which a field with one line of text has no use. */
export const leavesSingleLine = ({ key }: KeyboardEvent, { type }: HTMLInputElement) =>
  /^(text|search|email|url|tel)$/.test(type) && (key === 'ArrowUp' || key === 'ArrowDown')

/** The keys that a text field leaves to its collection: those, Enter, paging, and an arrow past an end of its text. */
export function isForCollection(event: KeyboardEvent, field: HTMLInputElement, dir: Direction) {
  const { key, shiftKey } = event
  const { out, into } = arrowKeys('vertical', dir)
  if (key === out) return !shiftKey && field.selectionEnd === 0
  if (key === into) return !shiftKey && field.selectionStart === field.value.length
  return ['Enter', 'PageUp', 'PageDown'].includes(key) || leavesSingleLine(event, field)
}
