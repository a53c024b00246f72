const formats = new Map<string, Intl.DateTimeFormat>()

/** Returns a cached `Intl.DateTimeFormat`, because creating one is slow. Its zone is UTC, unless the options have one. */
export function dateFormatFor(locale: string, options: Intl.DateTimeFormatOptions) {
  const key = locale + JSON.stringify(options)
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options }))
  return formats.get(key)!
}

/** One field of a formatted date, or an empty string. `when` is an ISO day, or milliseconds. */
export const partOf = (format: Intl.DateTimeFormat, when: string | number, type: string) =>
  format.formatToParts(new Date(when)).find((part) => part.type === type)?.value ?? ''

/** Whether `Intl` accepts these options. It throws for an unknown zone, and for options that exclude each other. */
export function isUsableFormat(options: Intl.DateTimeFormatOptions) {
  try {
    return !!dateFormatFor('en', options)
  } catch {
    return false
  }
}

/** Whether a locale is well-formed, and names a language that `Intl` knows. */
export function isKnownLocale(locale: string) {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0
  } catch {
    return false
  }
}
