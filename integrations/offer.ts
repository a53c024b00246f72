import { relative } from 'node:path'
import { componentNames, familyNames, PACKAGE, standaloneNames } from './exports.js'
import { findOwnComponents } from './ownComponents.js'
import { PRIORITY_NAMES, UNCHECKED_NAMES } from './priorityNames.js'
import { findConflictingLibraries } from './conflictingLibraries.js'

export interface OfferOptions {
  /** A prefix for each component's name: with `'P'`, write `<PMenuRoot>`. */
  prefix?: string
  /** Components to auto-import even if the app may get the same names from elsewhere, such as `'Form'`. */
  include?: readonly string[]
  /** Names never to auto-import, such as those that the app registers itself. Write them without the prefix. */
  exclude?: readonly string[]
}

function checkNames(option: string, names: unknown, known: string[], prefix: string) {
  if (!Array.isArray(names))
    throw new TypeError(`[${PACKAGE}] \`${option}\` must be an array of names, such as ['Form'].`)

  for (const name of names) {
    if (known.includes(name)) continue
    const loose = String(name).replaceAll('-', '').toLowerCase()
    const meant = known.find((own) => [own, prefix + own].some((tag) => tag.toLowerCase() === loose))
    const kinds = known === componentNames ? 'components' : 'components or composables'
    throw new Error(
      `[${PACKAGE}] \`${option}\` has '${name}', which is not one of Plinth's ${kinds}.` +
        (meant ? ` Did you mean '${meant}'?` : ''),
    )
  }
}

/**
 * Logs which components are not auto-imported. Otherwise, installing another library would make components disappear
 * with no explanation.
 */
function logWithheld(withheld: string[], libraries: string[]) {
  const familyOf = (name: string) => familyNames.find((family) => name.startsWith(family))
  const isWhole = (family: string) =>
    componentNames.every(
      (name) => familyOf(name) !== family || standaloneNames.includes(name) || withheld.includes(name),
    )
  const names = withheld.map((name) => {
    const family = familyOf(name)
    return family && isWhole(family) ? `${family}*` : name
  })
  console.info(
    `[${PACKAGE}] These components are not auto-imported, as your package.json may bring the same names from ` +
      `${libraries.join(' or ')}: ${[...new Set(names)].join(', ')}. To get them, set a prefix (\`prefix: 'P'\`), ` +
      `list them (\`include: ['${withheld[0]}']\`), or import them from '${PACKAGE}'.`,
  )
}

/** Leaves out the names that the app's own code seems to use, and logs where it does. */
function withoutOwn(names: string[], { prefix = '', include = [] }: OfferOptions, folders: string[]) {
  const checked = names.filter((name) => !UNCHECKED_NAMES.test(name) && !include.includes(name))
  const own = findOwnComponents(
    checked.map((name) => prefix + name),
    folders,
  )
  const places = Array.from(own, ([tag, file]) => `${tag} (${relative(process.cwd(), file)})`)
  if (own.size)
    console.info(
      `[${PACKAGE}] These components are not auto-imported, as your app seems to have its own: ${places.join(', ')}. ` +
        `To get Plinth's, list them in \`include\`, or import them from '${PACKAGE}'.`,
    )
  return names.filter((name) => !own.has(prefix + name))
}

/**
 * Returns the components to auto-import for the app in these folders. An auto-import would silently replace what
 * `app.component()` or a `components` option registers. So names that an app is likely to register need a prefix or
 * `include`.
 */
export function offeredComponents(options: OfferOptions, folders: string[], excludable = componentNames) {
  const { prefix = '', include = [], exclude = [] } = options
  checkNames('include', include, componentNames, prefix)
  checkNames('exclude', exclude, excludable, prefix)

  const wanted = componentNames.filter((name) => !exclude.includes(name))
  if (prefix) return withoutOwn(wanted, options, folders)

  const conflicts = findConflictingLibraries(folders)
  const hasLowPriority = (name: string) => !PRIORITY_NAMES.has(name) && !include.includes(name)
  const offered = wanted.filter((name) => !(hasLowPriority(name) && standaloneNames.includes(name)))
  const withheld = offered.filter(
    (name) => hasLowPriority(name) && conflicts.some(([, pattern]) => pattern.test(name)),
  )
  if (withheld.length)
    logWithheld(
      withheld,
      conflicts.map(([library]) => library),
    )
  return withoutOwn(
    offered.filter((name) => !withheld.includes(name)),
    options,
    folders,
  )
}
