import { componentNames, PACKAGE, standaloneNames } from './exports.js'
import { ORIGINAL_NAMES } from './originalNames.js'
import { rivalPatterns } from './rivals.js'

export interface OfferOptions {
  /** Goes before each component's name: with `'P'`, write `<PMenuRoot>`. */
  prefix?: string
  /** Components to offer even though the app may have their names from elsewhere, such as `'Form'`. */
  include?: readonly string[]
  /** Names never to offer, such as those that the app registers itself. Write them without the prefix. */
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
 * The components to offer to the app in these folders. A build step cannot see `app.component()` or a
 * `components` option, and would silently replace what they register. So the names that are likely to be there
 * need a prefix, or `include`.
 */
export function offeredComponents(options: OfferOptions, folders: string[], excludable = componentNames) {
  const { prefix = '', include = [], exclude = [] } = options
  checkNames('include', include, componentNames, prefix)
  checkNames('exclude', exclude, excludable, prefix)

  const rivals = prefix ? [] : rivalPatterns(folders)
  const mayBeTaken = (name: string) =>
    !prefix &&
    !ORIGINAL_NAMES.has(name) &&
    (standaloneNames.includes(name) || rivals.some((pattern) => pattern.test(name)))

  return componentNames.filter(
    (name) => !exclude.includes(name) && (include.includes(name) || !mayBeTaken(name)),
  )
}
