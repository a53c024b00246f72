import type { Author } from '../reactivity/EditableValue.js'
import { confirmsWholeWord } from './composition.js'

/** Makes an edit to a value's text. The value may be a number. */
export type TextEdit = (value: unknown) => string

/** A value that the user types as text. */
export interface TypedText {
  readonly author: Author
  /** Makes an edit only if its owner takes the changes that it has not answered yet. */
  amend(edit: TextEdit): void
}

/** The edit that turned one text into another. It is placed from the end, as the caret is when text is written. */
export function textEdit(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-tail - 1) === after.at(-tail - 1)) tail++
  const inserted = after.slice(head, after.length - tail)

  return (value) => {
    const text = String(value)
    const end = Math.max(text.length - tail, 0)
    const start = Math.max(text.length - (before.length - head), 0)
    return text.slice(0, start) + inserted + text.slice(end)
  }
}

const isTyping = (event: Event) =>
  /^(insert(Text|LineBreak|FromPaste)|delete)/.test((event as InputEvent).inputType ?? '') ||
  confirmsWholeWord(event)

/** The same for an input's event, if the user typed, composed or deleted. Autofill and a date picker replace the whole text. */
export const typedEdit = (before: string, after: string, event?: Event) =>
  event && isTyping(event) ? textEdit(before, after) : undefined

/** The edit that Backspace makes with this many UTF-16 units after the caret. */
export const backspaceEdit = (unitsAfterCaret: number) => (value: unknown) => {
  const text = String(value)
  const caret = Math.max(text.length - unitsAfterCaret, 0)
  return text.slice(0, caret).replace(/.$/su, '') + text.slice(caret)
}

/**
 * Backspace at the start of an input may be meant for a key that a late owner has yet to show. It fires no `input`
 * there, and in WebKit no `beforeinput`.
 */
export const createHandleBackspace = (typedText: TypedText) => (event: KeyboardEvent) => {
  const { value, selectionEnd } = event.target as HTMLInputElement
  // An email input has no selection to read.
  const isAtStart = (selectionEnd ?? value.length) === 0
  if (event.key === 'Backspace' && isAtStart) typedText.amend(backspaceEdit(value.length))
}
