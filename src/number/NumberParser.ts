import { foldSigns } from './foldSigns.js'
import { learnAffixes, type Affixes } from './learnAffixes.js'
import { learnSymbols, type Symbols } from './learnSymbols.js'
import { readNumeral } from './readNumeral.js'
import { stripAffixes } from './stripAffixes.js'

/** Lowers the case and removes the dots of abbreviations, because people often type units that way. */
const loosen = (text: string) => text.toLowerCase().replace(/(\p{L})\.(?!\d)/gu, '$1')

const isOneValue = (values: number[]) => new Set(values).size === 1

/** Parses numbers as an `Intl.NumberFormat` writes them, and as people type or paste them. */
export class NumberParser {
  private format: Intl.NumberFormat
  private learned?: Symbols & Affixes & Intl.ResolvedNumberFormatOptions

  constructor(format: Intl.NumberFormat) {
    this.format = format
  }

  /**
   * Returns `null` if the text is not a number or is ambiguous. Never returns NaN, Infinity or -0. With `trustsGroups`,
   * the locale's group separators are ignored in any position. That suits formatted text that the user is editing.
   */
  parse(text: string, trustsGroups = false): number | null {
    const { spelling } = this
    const folded = foldSigns(text).trim()
    const spelledOut = spelling.spelledOut.get(folded)
    if (spelledOut !== undefined) return spelledOut

    const read = (fold: (text: string) => string) =>
      stripAffixes(folded, spelling, fold).flatMap(
        ({ rest, shift }) => this.readSigned(rest, shift, trustsGroups) ?? [],
      )
    let values = read((exact) => exact)
    // Only the case of the letters distinguishes `5 mm` from `5M m`.
    const needsCase = spelling.style === 'unit' && spelling.notation === 'compact'
    if (!values.length && !needsCase) values = read(loosen)
    // Bengali uses one compact word for two magnitudes, which differ only by a space.
    if (!isOneValue(values))
      values = values.filter((value) => foldSigns(this.format.format(value)).trim() === folded)
    return isOneValue(values) ? values[0]! : null
  }

  /** Whether the text holds something that could be this locale's group separator. */
  hasGroupSeparator(text: string): boolean {
    return foldSigns(text).includes(this.spelling.group)
  }

  /** Whether the text is a number whose group separators can only be grouping, as in `1,234` but not `1,23`. */
  isGrouped(text: string): boolean {
    const value = /\d\D\d{3}/.test(foldSigns(text)) && this.parse(text)
    return !!value && value === this.parse(text, true)
  }

  /** Whether the text contains only what can surround digits: signs, separators, and the format's currency or unit. */
  isBlank(text: string): boolean {
    const around = `+-.,' ${foldSigns(this.format.format(-2)).replace(/\d/g, '')}`.toLowerCase()
    return [...foldSigns(text).trim().toLowerCase()].every((character) => around.includes(character))
  }

  /** The format's symbols and affixes. They are worked out on first use, because most fields are never typed in. */
  private get spelling() {
    if (!this.learned) {
      const options = this.format.resolvedOptions()
      this.learned = { ...options, ...learnSymbols(options), ...learnAffixes(options) }
    }
    return this.learned
  }

  private readSigned(text: string, shift: number, trustsGroups: boolean) {
    const { spelling } = this
    const [, before, numeral = '', after] = text.trim().match(/^([-+(]?)(.*?)([-+)]?)$/) ?? []
    const value = readNumeral(numeral.trim(), spelling, shift, trustsGroups)
    if (value === undefined) return
    // In a price, `5,-` means exactly five, not minus five.
    const canTrail = spelling.hasTrailingMinus && !before && /\d *$/.test(numeral)
    const sign = after ? (canTrail ? after : `${before}#${after}`) : before
    // Unlike a negation, subtracting never gives -0.
    if (sign === '-' || (sign === '(#)' && spelling.currency)) return 0 - value
    if (!sign || sign === '+') return value
  }
}
