import { foldText } from '../text/foldText.js'
import type { Order } from './order.js'

/** The pause, in milliseconds, that ends a word. */
const PAUSE = 500

/** Collects the letters that the user types, and finds the item whose label starts with them. */
export class Typeahead<Key = unknown> {
  private word = ''
  private typedAt = 0

  constructor(private readonly labelOf: (key: Key) => string) {}

  /** Whether a key types text. A space counts only in the middle of a word. */
  accepts(event: KeyboardEvent) {
    if (Date.now() - this.typedAt > PAUSE) this.reset()
    // Windows reports AltGr, which types letters, as Ctrl and Alt together. On a Mac, Alt types other letters.
    const isShortcut =
      event.metaKey || (event.altKey ? !event.ctrlKey && /[a-z\d ]/i.test(event.key) : event.ctrlKey)
    return /^.$/u.test(event.key) && !isShortcut && (event.key !== ' ' || this.word !== '')
  }

  /** Adds a letter to the word, and returns all the letters typed so far. */
  add(letter: string) {
    this.word += letter
    this.typedAt = Date.now()
    return [...this.word]
  }

  /** Makes the next letter start a new word. */
  reset() {
    this.word = ''
  }

  /** Repeating one letter cycles through the items that start with it, unless a label starts with the repetition. */
  find(order: Order<Key>, from: Key | undefined, letters: string[]) {
    const match = letters.length > 1 ? this.search(order, from, letters.join('')) : undefined
    const isRepeated = letters.every((letter) => letter === letters[0])
    if (match !== undefined || !isRepeated) return match
    return this.search(order, from === undefined ? undefined : order.next(from, 1), letters[0]!)
  }

  /** The first item whose label starts with `text`. The search begins at `start`, and wraps around. */
  private search(order: Order<Key>, start: Key | undefined, text: string) {
    const prefix = foldText(text)
    const searchFrom = (first: Key | undefined) => {
      for (let key = first; key !== undefined; key = order.next(key, 1)) {
        if (foldText(this.labelOf(key)).startsWith(prefix)) return key
      }
    }
    return searchFrom(start) ?? searchFrom(order.next(undefined, 1))
  }
}
