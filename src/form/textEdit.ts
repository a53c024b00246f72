import type { Author } from '../reactivity/EditableValue.js'
import { confirmsWholeWord } from './composition.js'

/** Applies an edit to the text of a value. The value may be a number. */
export type TextEdit = (value: unknown) => string

/** A value that the user types as text. */
export interface TypedText {
  readonly author: Author
  /** Queues an edit that applies only if the app accepts the changes that are still pending. */
  amend(edit: TextEdit): void
}

/**
 * Returns the edit that turned `before` into `after`, so that it can be applied to another text. Its position is
 * counted from the end, as `writeText` does for the caret.
 */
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

/**
 * Like `textEdit`, but only if the user typed, composed or deleted. Autofill and date pickers replace the whole text.
 */
export const typedEdit = (before: string, after: string, event?: Event) =>
  event && isTyping(event) ? textEdit(before, after) : undefined

/** The edit that Backspace makes when this many UTF-16 units follow the caret. */
export const backspaceEdit = (unitsAfterCaret: number) => (value: unknown) => {
  const text = String(value)
  const caret = Math.max(text.length - unitsAfterCaret, 0)
  return text.slice(0, caret).replace(/.$/su, '') + text.slice(caret)
}

/**
 * If the app updates the value late, Backspace at the start of an input may be meant for a character that is not shown
 * yet. Browsers fire no `input` in that case, and WebKit fires no `beforeinput` either, so this uses `keydown`.
 */
export const createHandleBackspace = (typedText: TypedText) => (event: KeyboardEvent) => {
  const { value, selectionEnd } = event.target as HTMLInputElement
  // In an email input, `selectionEnd` is `null`.
  const isAtStart = (selectionEnd ?? value.length) === 0
  if (event.key === 'Backspace' && isAtStart) typedText.amend(backspaceEdit(value.length))
}
