import { onScopeDispose } from 'vue'
import { Announcer } from '../../aria/Announcer.js'
import { mayUseOrca } from '../../aria/orca.js'
import { isFocused } from '../../dom/focus.js'
import type { NativeInput } from '../../form/control.types.js'
import { pieceAt, spansOf, typedPieceAt } from './pieces.js'
import { firstValue, stepped, withinLimits, type Piece } from './stepping.js'
import type { TypedDateControl } from './TypedDateControl.js'

/** A run of steps of one piece. Each is counted from the origin, so that 31 January leads through 28 February to 31 March. */
interface Run {
  origin: string
  piece: Piece
  count: number
  result: string
}

/** Steps the piece of a date that is under an input's caret. */
export class Stepper {
  private run?: Run
  private readonly announcer = new Announcer()

  constructor(private readonly control: TypedDateControl) {
    onScopeDispose(() => this.announcer.clear(), true)
  }

  step(input: NativeInput, index: number, direction: number, event: Event) {
    const { control } = this
    const from = control.latestAt(index)
    if (!from && input.value.trim()) return
    const [text, caret] = [input.value, input.selectionStart ?? 0]
    const piece = this.findPiece(text, caret, index)

    const value = from
      ? this.continueRun(from, piece, direction)
      : control.latestAt(1 - index) || firstValue(control)
    const redo = (base: string) => withinLimits(control, stepped(control, base, piece, direction))
    control.stepTo(index, value, { reason: 'keyboard', event }, redo)
    void this.afterStep(input, index, from ? piece : undefined)
  }

  private findPiece(text: string, caret: number, index: number) {
    const { control } = this
    const { scale, locale } = control
    const shown = control.dates[index]
    const fallback = scale.isTimeOnly ? 'hour' : scale.unit
    if (!shown) return fallback
    const spans = text === control.textOf(shown) ? spansOf(control.partsOf(shown)) : []
    if (spans.length) return pieceAt(spans, caret)!
    const piece = typedPieceAt({ scale, locale, parse: (each) => control.parse(each, index) }, text, caret)
    // A word in a date is its month.
    return piece ?? (fallback === 'day' ? 'month' : fallback)
  }

  private continueRun(from: string, piece: Piece, direction: number) {
    const { control, run } = this
    const { origin, count } = run?.piece === piece && run.result === from ? run : { origin: from, count: 0 }
    const free = stepped(control, origin, piece, count + direction) || from
    const result = withinLimits(control, free)
    this.run = result === free ? { origin, piece, count: count + direction, result } : undefined
    return result
  }

  /** Keeps the caret in its piece, whose place may have changed. */
  private placeCaret(input: NativeInput, index: number, caret: number, piece: Piece | undefined) {
    const { control } = this
    const shown = control.dates[index]
    const spans = shown && isFocused(input) ? spansOf(control.partsOf(shown)) : []
    const span = spans.findLast((each) => each.piece === piece)
    const place = !span || pieceAt(spans, caret) === piece ? caret : span.end
    if (spans.length) input.setSelectionRange(place, place)
  }

  private async afterStep(input: NativeInput, index: number, piece: Piece | undefined) {
    const { value: before, selectionStart, selectionEnd } = input
    let text = before
    // The text changes with the next render, or later if the model's owner answers late.
    for (const wait of [() => this.control.restore(), () => this.control.answered()]) {
      await wait()
      if (input.value !== text) this.placeCaret(input, index, selectionStart ?? 0, piece)
      text = input.value
    }
    // Screen readers do not read text that a script puts in a text field. Orca does if the caret has moved.
    if (text === before || (input.selectionEnd !== selectionEnd && mayUseOrca(input))) this.announcer.clear()
    else this.announcer.say(input, () => input.value)
  }
}
