const EXTENSION_OR_TYPE = /^(\..+|[^/\s]+\/[^/\s]+)$/

const withoutParameters = (type: string) => type.split(';')[0]!.trim().toLowerCase()

function matchesSpecifier({ name, type }: File, specifier: string) {
  const hasExtension = (extension: string) => name.toLowerCase().endsWith(extension)
  if (specifier.startsWith('.')) return hasExtension(specifier)
  const [kind, subtype] = specifier.split('/')
  if (subtype === '*') return kind === '*' || type.toLowerCase().startsWith(`${kind}/`)
  // A chooser goes by extensions. Systems give some files, such as `.csv`, `.zip` and `.heic`, another type or none.
  return withoutParameters(type) === specifier || hasExtension(`.${subtype}`)
}

/** Whether a browser's chooser would offer a file for an `accept` attribute. Like that, it skips malformed entries. */
export function matchesAccept(file: File, accept = '') {
  const specifiers = accept
    .split(',')
    .map(withoutParameters)
    .filter((each) => EXTENSION_OR_TYPE.test(each))
  return !specifiers.length || specifiers.some((each) => matchesSpecifier(file, each))
}
