import { foldText } from '../text/foldText.js'
import type { Order } from './order.js'

/** The pause, in milliseconds, that ends a word. */
const PAUSE = 500

/** The first item that starts with `text`, looking from `from` (or after it) round to where it began. */
function findByText<Key>(order: Order<Key>, from: Key | undefined, text: string, skipFrom: boolean) {
  const prefix = foldText(text)
  const search = (start: Key | undefined) => {
    for (let key = start; key !== undefined; key = order.next(key, 1)) {
      if (foldText(order.label(key)).startsWith(prefix)) return key
    }
  }
  const onward = from === undefined ? undefined : search(skipFrom ? order.next(from, 1) : from)
  return onward ?? search(order.next(undefined, 1))
}

/** One letter, pressed again, cycles through the items that start with it, unless a word starts that way. */
export function findByLetters<Key>(order: Order<Key>, from: Key | undefined, letters: string[]) {
  const match = letters.length > 1 ? findByText(order, from, letters.join(''), false) : undefined
  const repeats = letters.every((letter) => letter === letters[0])
  return match ?? (repeats ? findByText(order, from, letters[0]!, true) : undefined)
}

export class Typeahead {
  private word = ''
  private typedAt = 0

  /** Whether the key is text. A space is only in the middle of a word. */
  accepts(event: KeyboardEvent) {
    if (Date.now() - this.typedAt > PAUSE) this.reset()
    // Windows reports AltGr, which types letters, as Ctrl and Alt together. On a Mac, Alt types other letters.
    const isShortcut =
      event.metaKey || (event.altKey ? !event.ctrlKey && /[a-z\d ]/i.test(event.key) : event.ctrlKey)
    return /^.$/u.test(event.key) && !isShortcut && (event.key !== ' ' || this.word !== '')
  }

  /** Returns the letters that have been typed so far. */
  add(letter: string) {
    this.word += letter
    this.typedAt = Date.now()
    return [...this.word]
  }

  reset() {
    this.word = ''
  }
}
