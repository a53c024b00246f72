import { pageOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

/** Chromium gives a shadow root a selection of its own. */
const selectionNear = (element: Element) =>
  (unshadowed(element).getRootNode() as Partial<Document>).getSelection?.() ?? pageOf(element).getSelection()

export function hasSelection(element: Element) {
  const selection = selectionNear(element)
  return !!selection && !selection.isCollapsed && unshadowed(element).contains(selection.anchorNode)
}

/**
 * Returns a function that restores the current text selection. In WebKit, any change of focus clears the selection. In
 * other browsers, focusing a text field does.
 */
export function saveSelection(near: Element) {
  const selection = selectionNear(near)
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined
  if (!range || range.collapsed) return
  const saved = range.cloneRange()
  return () => {
    if (!selection!.isCollapsed) return
    selection!.removeAllRanges()
    selection!.addRange(saved)
  }
}
