const formats = new Map<string, Intl.NumberFormat>()

/**
 * Returns a cached `Intl.NumberFormat`. Creating one is slow, and a template creates a new options object at each
 * render.
 */
export function formatFor(locale: Intl.LocalesArgument, options: Intl.NumberFormatOptions | undefined) {
  const key = JSON.stringify([String(locale), options])
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale, options))
  return formats.get(key)!
}

/**
 * Turns off the default rounding of `Intl.NumberFormat`, unless the options ask for rounding. Currencies, percentages
 * and compact numbers such as `1.2K` keep their default rounding.
 */
export function unrounded(options: Intl.NumberFormatOptions = {}): Intl.NumberFormatOptions {
  const { style = 'decimal', notation = 'standard' } = options
  const rounds = Object.entries(options).some(
    ([name, value]) => /^(maximum|rounding)|Significant/.test(name) && value !== undefined,
  )
  const isPlain = (style === 'decimal' || style === 'unit') && notation === 'standard'
  return isPlain && !rounds ? { ...options, maximumFractionDigits: 20 } : options
}
