const formats = new Map<string, Intl.NumberFormat>()

/** A format is slow to make, and a template writes its options anew at each render. */
export function formatFor(locale: Intl.LocalesArgument, options: Intl.NumberFormatOptions | undefined) {
  const key = JSON.stringify([String(locale), options])
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale, options))
  return formats.get(key)!
}

/** The same options, but with no rounding that they did not ask for. Money, percentages and `1.2K` keep theirs. */
export function unrounded(options: Intl.NumberFormatOptions = {}): Intl.NumberFormatOptions {
  const { style = 'decimal', notation = 'standard' } = options
  const rounds = Object.entries(options).some(
    ([name, value]) => /^(maximum|rounding)|Significant/.test(name) && value !== undefined,
  )
  const isPlain = (style === 'decimal' || style === 'unit') && notation === 'standard'
  return isPlain && !rounds ? { ...options, maximumFractionDigits: 20 } : options
}
