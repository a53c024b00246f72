/** What Orca says about itself and about the place that the user has left. It tells nothing of a widget. */
const CHATTER = /\b((Focus|Browse) mode|leaving (main content|\w+)|Selection deleted)\b/g

/** Orca ends some phrases with a full stop, depending on the browser. */
const wordsOf = (text) => text.replace(/[.:](?=\s|$)/g, '').replace(/\s+/g, ' ')

/** If Orca is behind, it may read a trigger before it learns that the popup has closed, and then correct itself. */
const corrected = (speech) => speech.replace(/ expanded( push button.*) collapsed$/, ' collapsed$1')

/** Marks phrases that may be heard once, anywhere. They are for what Orca adds only in some cases. */
export const maybe = (...phrases) => phrases.map((phrase) => ({ maybe: phrase }))

/** Marks a phrase that must be heard once, anywhere. It is for a live region that races a move of focus. */
export const anywhere = (phrase) => ({ maybe: phrase, isRequired: true })

/**
 * Compares speech with the phrases that should be heard, in their order. Returns the phrases that are `missing`, and the
 * `extra` words, such as a phrase that was said twice.
 */
export function compare(speech, expected) {
  const phrases = expected.flat(Infinity)
  const missing = []
  let [skipped, rest] = ['', ` ${wordsOf(corrected(speech.replace(CHATTER, '').trim()))} `]

  for (const phrase of phrases.filter((each) => !each.maybe)) {
    const words = ` ${wordsOf(phrase)}`
    const at = rest.indexOf(`${words} `)
    if (at < 0) missing.push(phrase)
    else [skipped, rest] = [skipped + rest.slice(0, at), rest.slice(at + words.length)]
  }

  let extra = skipped + rest
  for (const { maybe, isRequired } of phrases.filter((each) => each.maybe)) {
    const without = extra.replace(typeof maybe === 'string' ? ` ${wordsOf(maybe)} ` : maybe, ' ')
    if (isRequired && without === extra) missing.push(maybe)
    extra = without
  }
  return { missing, extra: wordsOf(extra).trim() }
}
