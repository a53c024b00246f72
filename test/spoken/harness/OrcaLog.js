import { openSync, readFileSync } from 'node:fs'

const SPEECH = /^[\d:.]+ - SPEECH OUTPUT: '(.*)' ?(?:voice=\w+)? ?(?:\{.*\}|None|\[.*\])?$/s
const INTERRUPTION = 'DEFAULT: Interrupting presentation'

/** Follows Orca's debug log, which has everything that Orca says. */
export class OrcaLog {
  /** What Orca has said since `clear`. An utterance `isCut` if Orca stopped it to say something else. */
  utterances = []
  /** When Orca last did anything. */
  lastActivity = Date.now()
  /** The log since `clear`. */
  text = ''

  #file
  #unread = ''

  constructor(path) {
    this.#file = openSync(path, 'r')
  }

  /** Reads what Orca has added to the log. */
  update() {
    const added = readFileSync(this.#file, 'utf8')
    if (!added) return
    this.lastActivity = Date.now()
    this.text += added
    // The lines of one entry after its first are indented.
    const entries = (this.#unread + added).split(/\n(?! )/)
    this.#unread = entries.pop()
    for (const entry of entries) {
      if (entry.includes(INTERRUPTION)) for (const utterance of this.utterances) utterance.isCut = true
      const text = SPEECH.exec(entry)?.[1].replace(/\s+/g, ' ').trim()
      if (text) this.utterances.push({ text, isCut: false })
    }
  }

  clear() {
    this.update()
    this.utterances = []
    this.text = ''
  }
}
