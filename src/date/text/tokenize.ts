import { foldText } from '../../text/foldText.js'
import { readOffset } from '../iso.js'
import { toWords, type Meaning, type Vocabulary } from './vocabulary.js'

/** One way to understand the words of a text. */
export interface Reading extends Omit<Meaning, 'number'> {
  /** The numbers, in the order of the text, with their leading zeros. */
  numbers: string[]
  /** The numbers of a time that is written with colons. They are not in `numbers`. */
  clock?: string[]
  offset?: number
}

/** No date has more ambiguous words than this many readings can cover. */
const MOST_READINGS = 256

const CLOCK = /(?<!\d)\d\d?(?::\d+){1,2}/

/** Hebrew writes days and years in letters, with a mark before or after the last one. */
const HEBREW_NUMERAL = /(?<![א-ת])(?:[א-ת]+"[א-ת]|[א-ת]')(?![א-ת])/g
const HEBREW_LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת'

function readHebrewNumeral(numeral: string) {
  const places = [...numeral].map((letter) => HEBREW_LETTERS.indexOf(letter)).filter((place) => place >= 0)
  const sum = places.reduce((sum, place) => sum + ((place % 9) + 1) * 10 ** Math.floor(place / 9), 0)
  // A year is written without its thousands.
  return String(sum > 31 ? sum + 5000 : sum)
}

/** The token at the start of the text, with all that it may mean. */
function firstToken(text: string, vocabulary: Vocabulary): [length: number, meanings: Meaning[]] {
  const [number] = /^\d+/.exec(text) ?? []
  if (number) return [number.length, [{ number }]]
  const [letters = ''] = /^[^\d ]+/.exec(text) ?? []

  // Words need no spaces between them, as in Japanese, and a name may have several words.
  let length = text.length
  const splitsNumber = () => /^\d\d$/.test(text.slice(length - 1, length + 1))
  while (length && (!vocabulary.words.has(text.slice(0, length)) || splitsNumber())) length--
  const month = length < letters.length && letters.length >= 3 && vocabulary.monthStartingWith(letters)
  return month ? [letters.length, [month]] : [length, vocabulary.words.get(text.slice(0, length)) ?? []]
}

/** Returns nothing if the reading already has a word of this kind, such as a second month. */
function extend(reading: Reading, { number, ...meaning }: Meaning): Reading[] {
  if (Object.keys(meaning).some((kind) => kind in reading)) return []
  return [{ ...reading, ...meaning, numbers: number ? [...reading.numbers, number] : reading.numbers }]
}

/**
 * Splits a text into numbers and words. A word may have several meanings, as the Spanish "mar" is both Tuesday and
 * March, so the result has a reading for each. It has none if a word is unknown.
 */
export function tokenize(text: string, vocabulary: Vocabulary, isHebrew: boolean) {
  // An "a" means AM only at the end, as in `12a`. Elsewhere it may be the French "à".
  let rest = foldText(text).replace(/(?<=\d ?[ap])$/, 'm')
  const offset = rest.match(vocabulary.offsets)?.map(readOffset).at(-1)
  rest = rest.replace(vocabulary.offsets, ' ')
  const clock = CLOCK.exec(rest)?.[0].split(':')
  rest = rest.replace(CLOCK, ' ')
  // The same letters name the weekdays and the two months of Adar.
  const isName = (word: string, before: string) => word.endsWith("'") && /(אדר|יומ) $/.test(before)
  if (isHebrew)
    rest = rest.replace(HEBREW_NUMERAL, (word, at) =>
      isName(word, rest.slice(0, at)) ? word : readHebrewNumeral(word),
    )

  let readings: Reading[] = [{ numbers: [], clock, offset }]
  for (rest = toWords(rest); rest && readings.length;) {
    const [length, meanings] = firstToken(rest, vocabulary)
    readings = readings.flatMap((reading) => meanings.flatMap((meaning) => extend(reading, meaning)))
    if (readings.length > MOST_READINGS) return []
    rest = rest.slice(length).trimStart()
  }
  return readings
}
