import { foldSigns } from './foldSigns.js'
import { learnAffixes, type Affixes } from './learnAffixes.js'
import { learnSymbols, type Symbols } from './learnSymbols.js'
import { readNumeral } from './readNumeral.js'
import { stripAffixes } from './stripAffixes.js'

/** People leave out capitals, and the dots of abbreviations. */
const loosen = (text: string) => text.toLowerCase().replace(/(\p{L})\.(?!\d)/gu, '$1')

const isOneValue = (values: number[]) => new Set(values).size === 1

/** Reads what a format shows, and what people type or paste in its place. */
export class NumberParser {
  private format: Intl.NumberFormat
  private learned?: Symbols & Affixes & Intl.ResolvedNumberFormatOptions

  constructor(format: Intl.NumberFormat) {
    this.format = format
  }

  /**
   * Null if the text is no number, or is ambiguous. Never NaN, Infinity or -0.
   * With `trustsGroups`, the locale's group separators are grouping wherever they stand, as they are in
   * formatted text that is being edited.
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
    // Only case tells `5 mm` from `5M m`.
    const needsCase = spelling.style === 'unit' && spelling.notation === 'compact'
    if (!values.length && !needsCase) values = read(loosen)
    // Bengali has one compact word for two sizes, and tells them apart by a space.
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

  /** Whether the text has only what may stand around digits: signs, separators, and the format's currency or unit. */
  isBlank(text: string): boolean {
    const around = `+-.,' ${foldSigns(this.format.format(-2)).replace(/\d/g, '')}`.toLowerCase()
    return [...foldSigns(text).trim().toLowerCase()].every((character) => around.includes(character))
  }

  /** Sampled when first needed, as most fields are never typed in. */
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
    // On a price, `5,-` is five exactly.
    const canTrail = spelling.hasTrailingMinus && !before && /\d *$/.test(numeral)
    const sign = after ? (canTrail ? after : `${before}#${after}`) : before
    // Unlike a negation, subtracting never gives -0.
    if (sign === '-' || (sign === '(#)' && spelling.currency)) return 0 - value
    if (!sign || sign === '+') return value
  }
}
