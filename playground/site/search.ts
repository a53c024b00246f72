import MiniSearch from 'minisearch'
import type { Section } from '../manual.types'

export interface Result {
  to: string
  page: string
  heading: string
  excerpt: string
}

const MOST_RESULTS = 30
const EXCERPT = { before: 40, length: 140 }

/** `side-offset` and `sideOffset` are one name, and each is found by its words too. */
const wordsOf = (text: string) =>
  text
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)

const namesOf = (text: string) =>
  (text.match(/\w+(?:-\w+)+|\w*[a-z][A-Z]\w*/g) ?? []).map((name) => name.replaceAll('-', ''))

const tokenize = (text: string) => [...wordsOf(text), ...namesOf(text)]

function excerptOf(text: string, terms: string[]) {
  const places = terms.map((term) => text.toLowerCase().indexOf(term)).filter((place) => place >= 0)
  const from = places.length ? Math.min(...places) - EXCERPT.before : 0
  const start = from > 0 ? text.indexOf(' ', from) + 1 : 0
  return (start ? '… ' : '') + text.slice(start, start + EXCERPT.length)
}

export function createSearch(sections: Section[]) {
  const index = new MiniSearch({ fields: ['heading', 'page', 'text'], tokenize })
  index.addAll(sections.map((section, id) => ({ ...section, id })))

  /** A page comes before its sections, and the manual before the reference. */
  function weightOf(id: number) {
    const { to, isReference } = sections[id]!
    if (isReference) return 0.6
    return to.includes('#') ? 1 : 2
  }

  return (query: string): Result[] =>
    index
      .search(query, {
        combineWith: 'AND',
        prefix: true,
        fuzzy: (term) => term.length > 4 && 0.2,
        boost: { heading: 5, page: 2 },
        boostDocument: weightOf,
      })
      .slice(0, MOST_RESULTS)
      .map(({ id, terms }) => {
        const { to, page, heading, text } = sections[id]!
        return { to, page, heading, excerpt: excerptOf(text, terms) }
      })
}
