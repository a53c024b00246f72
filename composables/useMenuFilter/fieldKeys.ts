import { arrowKeys } from '../../src/navigation/keys.js'
import type { Direction } from '../../src/types.js'

/** Which keys a filter field passes to its menu: Enter, paging, and a sideways arrow that the caret has no room for. */
export function passesKey({ key, shiftKey, target }: KeyboardEvent, dir: Direction) {
  const { selectionStart, selectionEnd, value } = target as HTMLInputElement
  const { out, into } = arrowKeys('vertical', dir)
  if (key === out) return !shiftKey && selectionEnd === 0
  if (key === into) return !shiftKey && selectionStart === value.length
  return /^(Enter|Page)/.test(key)
}
