import MiniSearch, { type Query, type SearchResult } from 'minisearch'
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

/** Other libraries write “hover card” as `HoverCard`. */
const joinedOf = (names: string) => names.split(',').map((name) => wordsOf(name).join(''))

const tokenize = (text: string, field?: string) => [
  ...wordsOf(text),
  ...(field === 'otherNames' ? joinedOf(text) : namesOf(text)),
]

/**
 * Variants of the word with two neighbouring letters swapped. Fuzzy search would count that common typo as two edits.
 */
const swapsOf = (word: string) =>
  [...word.slice(1)].map((next, at) => word.slice(0, at) + next + word[at] + word.slice(at + 2))

const withSwaps = (query: string): Query => ({
  combineWith: 'AND',
  queries: wordsOf(query.toLowerCase()).map((word) => ({
    combineWith: 'OR',
    queries: [word, { combineWith: 'OR', queries: swapsOf(word), prefix: false, fuzzy: false }],
  })),
})

function excerptOf(text: string, terms: string[]) {
  const places = terms.map((term) => text.toLowerCase().indexOf(term)).filter((place) => place >= 0)
  const from = places.length ? Math.min(...places) - EXCERPT.before : 0
  const start = from > 0 ? text.indexOf(' ', from) + 1 : 0
  return (start ? '… ' : '') + text.slice(start, start + EXCERPT.length)
}

export function createSearch(sections: Section[]) {
  const index = new MiniSearch({ fields: ['heading', 'otherNames', 'page', 'text'], tokenize })
  index.addAll(sections.map((section, id) => ({ ...section, id })))

  /** A page comes before its sections, and the manual before the reference. */
  function weightOf(id: number) {
    const { to, isReference } = sections[id]!
    if (isReference) return 0.6
    return to.includes('#') ? 1 : 2
  }

  const find = (query: Query) =>
    index.search(query, {
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => term.length > 4 && 0.2,
      boost: { heading: 5, otherNames: 3, page: 2 },
      boostDocument: weightOf,
    })

  /** A page whose title is the query comes first. Scores alone may put Menubar before Menu, as prefixes match too. */
  function namedPageFirst(found: SearchResult[], query: string) {
    const title = query.trim().toLowerCase()
    const titles = [title, ...swapsOf(title)]
    const isNamed = ({ id }: SearchResult) =>
      !sections[id]!.to.includes('#') && titles.includes(sections[id]!.heading.toLowerCase())
    return [...found.filter(isNamed), ...found.filter((result) => !isNamed(result))]
  }

  return (query: string): Result[] => {
    const found = find(query)
    return namedPageFirst(found.length ? found : find(withSwaps(query)), query)
      .slice(0, MOST_RESULTS)
      .map(({ id, terms, match }) => {
        const { to, page, heading, text, otherNames } = sections[id]!
        // The excerpt says why a family with another name was found.
        const isByOtherName = Object.values(match).some((fields) => fields.join() === 'otherNames')
        return {
          to,
          page,
          heading,
          excerpt: isByOtherName ? `Also called: ${otherNames}` : excerptOf(text, terms),
        }
      })
  }
}
