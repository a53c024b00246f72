import { foldText } from './foldText.js'
import type { Sequence } from './sequence.js'

/** The pause, in milliseconds, that ends a word. */
const PAUSE = 500

/** The first item that starts with `text`, looking from `from` (or after it) round to where it began. */
function findByText<Item>(sequence: Sequence<Item>, from: Item | undefined, text: string, skipFrom: boolean) {
  const prefix = foldText(text)
  const search = (start: Item | undefined) => {
    for (let item = start; item !== undefined; item = sequence.next(item, 1)) {
      if (foldText(sequence.label(item)).startsWith(prefix)) return item
    }
  }
  const onward = from === undefined ? undefined : search(skipFrom ? sequence.next(from, 1) : from)
  return onward ?? search(sequence.next(undefined, 1))
}

export class Typeahead {
  private typed = ''
  private typedAt = 0

  /** Whether the key is text. A space is only in the middle of a word. */
  accepts(event: KeyboardEvent) {
    if (Date.now() - this.typedAt > PAUSE) this.reset()
    // Windows reports AltGr, which types letters, as Ctrl and Alt together.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey)
    return /^.$/u.test(event.key) && !isShortcut && (event.key !== ' ' || this.typed !== '')
  }

  find<Item>(sequence: Sequence<Item>, from: Item | undefined, key: string) {
    const repeats = [...this.typed].every((letter) => letter === key)
    const isFirst = !this.typed
    this.typed += key
    this.typedAt = Date.now()
    // One letter, pressed again, cycles through the items that start with it, unless a word starts that way.
    const word = isFirst ? undefined : findByText(sequence, from, this.typed, false)
    return word ?? (repeats ? findByText(sequence, from, key, true) : undefined)
  }

  reset() {
    this.typed = ''
  }
}
