import { foldSigns } from './foldSigns.js'

export type Symbols = ReturnType<typeof learnSymbols>

/** How a format writes the number itself. A currency may have other separators than its locale. */
export function learnSymbols(options: Intl.ResolvedNumberFormatOptions) {
  const { locale, numberingSystem, style, currency, currencyDisplay } = options
  const sample = (notation: 'standard' | 'scientific') =>
    new Intl.NumberFormat(locale, {
      ...(currency && { style, currency, currencyDisplay }),
      numberingSystem,
      notation,
      minimumFractionDigits: 1,
    }).formatToParts(-1234567.5)
  const standard = sample('standard')
  const parts = [...standard, ...sample('scientific')]
  // A few locales never group. A space stands in, as it is no decimal mark anywhere.
  const find = (type: string) => foldSigns(parts.find((part) => part.type === type)?.value ?? ' ')
  const types = standard.map((part) => part.type)
  return {
    group: find('group'),
    decimal: find('decimal'),
    exponent: find('exponentSeparator'),
    minimumDigits: options.minimumIntegerDigits,
    hasTrailingMinus: types.indexOf('minusSign') > types.indexOf('integer'),
  }
}
