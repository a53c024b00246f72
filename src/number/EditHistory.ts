import type { NumberParser } from './NumberParser.js'

/** One change to an input's text, as reported by its `input` event. */
export interface Edit {
  /** The whole text after the change. */
  text: string
  inputType?: string
  /** The text that was inserted. Autofill does not report it. */
  data?: string | null
  selectionStart?: number | null
  selectionEnd?: number | null
}

interface Version {
  text: string
  /** For each UTF-16 unit, whether it is a group separator that the user may have meant as a decimal mark. */
  ambiguous: boolean[]
  /** The range that the next edit replaced, which a browser selects again when it undoes that edit. */
  replaced?: [start: number, end: number]
}

type Parser = Pick<NumberParser, 'hasGroupSeparator' | 'isGrouped'>

/** How many versions are kept for Undo. */
const DEPTH = 200

const unambiguous = (text: string): Version => ({ text, ambiguous: Array<boolean>(text.length).fill(false) })

/**
 * Finds the range of `before` that an edit replaced, and the text that replaced it. If the event does not match the two
 * texts, the edit counts as replacing everything.
 */
function locate(before: string, { text, inputType, data, selectionEnd }: Edit) {
  const added = inputType?.startsWith('delete') ? '' : (data ?? text)
  const kept = text.length - added.length
  const fits = (start: number) =>
    start >= 0 &&
    text.startsWith(added, start) &&
    before.startsWith(text.slice(0, start)) &&
    before.endsWith(text.slice(start + added.length))

  if (kept >= 0 && kept <= before.length) {
    // When the new character equals its neighbour, only the caret shows which of the two is new.
    const starts = [(selectionEnd ?? text.length) - added.length, ...Array(kept + 1).keys()]
    const start = starts.find(fits)
    if (start !== undefined) return { start, end: before.length - (kept - start), added }
  }
  return { start: 0, end: before.length, added: text }
}

/**
 * Follows each group separator through the edits of a number's text. In English, `1,23` is 123 if the comma is left
 * from a formatted `1,234`, and 1.23 if the user typed it.
 */
export class EditHistory {
  private current = unambiguous('')
  private readonly past: Version[] = []
  private readonly future: Version[] = []
  /**
   * The text that was last cut and the text that was last dragged out, keyed by the `inputType` that inserts it again.
   */
  private readonly taken = new Map<string | undefined, Version>()

  /** True if every group separator in the text is known to be one, even if edits have left it in an odd position. */
  get trustsGroups() {
    return !this.current.ambiguous.includes(true)
  }

  /** Starts editing from formatted text. Earlier versions are kept, because the browser's Undo may still reach them. */
  start(formatted: string) {
    this.current = unambiguous(formatted)
  }

  record(edit: Edit, parser: Parser) {
    const { past, future } = this
    if (edit.inputType === 'historyUndo' && this.restoreVersion(past, future, edit)) return
    if (edit.inputType === 'historyRedo' && this.restoreVersion(future, past, edit)) return

    const { text, ambiguous } = this.current
    const { start, end, added } = locate(text, edit)
    const inserted = this.ambiguityOf(added, edit, parser)
    const removed = { text: text.slice(start, end), ambiguous: ambiguous.slice(start, end) }
    if (edit.inputType === 'deleteByCut') this.taken.set('insertFromPaste', removed)
    if (edit.inputType === 'deleteByDrag') this.taken.set('insertFromDrop', removed)

    past.push({ text, ambiguous, replaced: [start, end] })
    if (past.length > DEPTH) past.shift()
    future.length = 0
    this.current = {
      text: edit.text,
      ambiguous: [...ambiguous.slice(0, start), ...inserted, ...ambiguous.slice(end)],
    }
  }

  private ambiguityOf(added: string, { inputType }: Edit, parser: Parser) {
    const taken = this.taken.get(inputType)
    if (added === taken?.text) return taken.ambiguous
    if (parser.isGrouped(added)) return unambiguous(added).ambiguous
    return added.split('').map((unit) => parser.hasGroupSeparator(unit))
  }

  /** Handles Undo or Redo. A browser may undo several edits in one step, so the version is found by its text. */
  private restoreVersion(from: Version[], to: Version[], { text, selectionStart, selectionEnd }: Edit) {
    const alike = from.filter((version) => version.text === text).reverse()
    const version =
      alike.find(({ replaced }) => replaced?.[0] === selectionStart && replaced?.[1] === selectionEnd) ??
      alike[0]
    if (!version) return false
    from.length = from.lastIndexOf(version)
    to.push(this.current)
    this.current = version
    return true
  }
}
