import { shallowRef, watch } from 'vue'
import { ensureId } from '../dom/ensureId.js'
import type { Direction } from '../types.js'
import { arrowKeys } from '../navigation/arrowKeys.js'

/** The `aria-activedescendant` of an element that keeps focus while the highlight moves among other elements. */
export function useActiveDescendant(getElement: () => HTMLElement | undefined) {
  const id = shallowRef<string>()
  watch(getElement, (element) => (id.value = ensureId(element)), { flush: 'sync' })
  return id
}

/** True for Up and Down in a single-line text field, which does not need those keys. */
export const leavesSingleLine = ({ key }: KeyboardEvent, { type }: HTMLInputElement) =>
  /^(text|search|email|url|tel)$/.test(type) && (key === 'ArrowUp' || key === 'ArrowDown')

/**
 * The keys that a text field leaves to its list: Up, Down, Enter, the page keys, and an arrow past an end of the text.
 */
export function isForList(event: KeyboardEvent, field: HTMLInputElement, dir: Direction) {
  const { key, shiftKey } = event
  const { out, into } = arrowKeys('vertical', dir)
  if (key === out) return !shiftKey && field.selectionEnd === 0
  if (key === into) return !shiftKey && field.selectionStart === field.value.length
  return ['Enter', 'PageUp', 'PageDown'].includes(key) || leavesSingleLine(event, field)
}
