// Orca follows the page's caret, which exists even where nothing is editable, as well as focus.
import { nextTick } from 'vue'
import { isField, isVisible, matches, pageOf, pathOf } from '../dom/elements.js'
import { focusedNear } from '../dom/focus.js'
import { mayUseOrcaIn } from './orca.js'

/**
 * The page's selection, unless the user needs it: as selected text, or as the caret of an editor or a field. Only in
 * Firefox does a field have a caret of its own.
 */
function spareCaretOf(page: Document) {
  const [selection, focused] = [page.getSelection(), focusedNear(page.body)]
  // Chromium calls text that is selected in a shadow root collapsed, but gives its `type` rightly.
  if (!focused || !selection || selection.type === 'Range') return
  if (isField(focused) && !mayUseOrcaIn('Firefox', focused)) return
  return pathOf(selection.anchorNode).some((node) => matches(node, ':read-write')) ? undefined : selection
}

/**
 * Moves the caret to the focused element. Firefox leaves the caret behind when a script moves focus, and reports it
 * again after each change of layout. Orca then goes back to the caret.
 */
export function bringCaretToFocus(near: Node) {
  if (!mayUseOrcaIn('Firefox', near)) return
  const focused = focusedNear(near)
  if (focused && !isField(focused)) spareCaretOf(pageOf(near))?.collapse(focused)
}

/**
 * Removes the caret if a popup that has just returned focus does not linger. Orca looks for the caret when the popup
 * goes, and says nothing if the caret is at the focused element or at the end of the page.
 */
export async function dropCaretIfGone(popup: HTMLElement) {
  await nextTick()
  if (!isVisible(popup)) spareCaretOf(pageOf(popup))?.removeAllRanges()
}
