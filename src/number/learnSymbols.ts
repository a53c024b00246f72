import { foldSigns } from './foldSigns.js'

export type Symbols = ReturnType<typeof learnSymbols>

/** Finds the separators and signs that a format uses. A currency may use different separators from its locale. */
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
  // A few locales have no group separator. A space is a safe default, because no locale uses it as a decimal mark.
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
