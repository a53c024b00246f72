import type { Redo } from '../reactivity/PendingChanges.js'

/** The edit that turned one text into another. It is placed from the end, as the caret is when text is written. */
export function textEdit(before: string, after: string): Redo<string> {
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-tail - 1) === after.at(-tail - 1)) tail++
  const inserted = after.slice(head, after.length - tail)

  return (text) => {
    const end = Math.max(text.length - tail, 0)
    const start = Math.max(text.length - (before.length - head), 0)
    return text.slice(0, start) + inserted + text.slice(end)
  }
}

/** The same for an `input` event, if the user typed or deleted. Autofill and a date picker replace the whole text. */
export const typedEdit = (before: string, after: string, event?: Event) =>
  /^(insert(Text|LineBreak|FromPaste)|delete)/.test((event as InputEvent | undefined)?.inputType ?? '')
    ? textEdit(before, after)
    : undefined
