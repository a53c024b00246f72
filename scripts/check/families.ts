import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

const ROOT = join(import.meta.dirname, '../..')

/** `useOTPField` gives `use-otp-field`. */
const kebabCase = (name: string) =>
  name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()

/** The folders in `components/` or `composables/` that the root entry exports, and the virtualizer's. */
function exportedFolders(parent: 'components' | 'composables') {
  const exports = readFileSync(join(ROOT, 'index.ts'), 'utf8').matchAll(/from '\.\/(\w+)\/([\w-]+)\/index/g)
  const virtualizer = parent === 'components' ? 'virtualizer' : 'useVirtualizer'
  return [...[...exports].flatMap(([, folder, name = '']) => (folder === parent ? name : [])), virtualizer]
}

function findFamilies() {
  const families = new Map(exportedFolders('components').map((name) => [name, [`components/${name}`]]))
  // In this order `useList` starts a family before `useListItem` looks for one.
  for (const composable of exportedFolders('composables').sort()) {
    const name = kebabCase(composable).replace(/^use-/, '')
    const owners = [...families.keys()].filter((family) => `${name}-`.startsWith(`${family}-`))
    const family = owners.sort().at(-1) ?? name
    families.set(family, [...(families.get(family) ?? []), `composables/${composable}`])
  }
  return families
}

/**
 * The folders of each family, by its name, such as `context-menu`. A composable belongs to the family with the
 * longest name that starts its own. A composable that has no parts, such as `useList`, is a family by itself.
 */
export const families = findFamilies()

/** The tag of a browser test file that is about behaviour which many families share. */
export const SHARED = 'shared'

/** The tag of a test file that takes too long for `npm run check`. */
export const SLOW = 'slow'

/** The source of a pattern for a name such as `context-menu`, in any case, with or without a space or a hyphen. */
function spellingsOf(name: string) {
  const eitherCase = (letter: string) => `[${letter}${letter.toUpperCase()}]`
  const words = name.split('-').map((word) => word.replace(/[a-z]/g, eitherCase))
  return words.join('[ -]?')
}

/** Matches a test's name if that mentions the family: "a context menu", "context menus" or "ContextMenuParts". */
export function mentionOf(family: string) {
  // "A context menu" is not a mention of `menu`.
  const longer = [...families.keys()].filter((other) => other.endsWith(`-${family}`))
  const notAfter = longer.map((other) => `(?<!${spellingsOf(other.slice(0, -family.length - 1))}[ -])`)
  return new RegExp(`\\b(use)?${notAfter.join('')}${spellingsOf(family)}(e?s)?(?![a-z])`)
}

/** Matches a test's name unless it has another family's subject from `test/browser/page/subjects.js`. */
export function withoutOtherSubjects(family: string) {
  const kind = '(Parts|Composable|InPlace)'
  return new RegExp(`^(?!.*\\b(?!${spellingsOf(family)}${kind})[A-Z]\\w+${kind}\\b)`)
}

/** The names in a test file's `@module-tag` comments. */
export function tagsOf(file: string) {
  const comments = readFileSync(join(ROOT, file), 'utf8').matchAll(/^\/\/ @module-tag (\S+)$/gm)
  return [...comments].map(([, tag = '']) => tag)
}

/** The families that a test file is about, by its name and its tags. May include `SHARED`. */
export const subjectsOf = (file: string) =>
  [kebabCase(basename(file, '.test.ts')), ...tagsOf(file)].filter(
    (name) => families.has(name) || name === SHARED,
  )

/** The test files in a folder, and with `recursive` also those in the folders below it. */
export const testFilesIn = (folder: string, { recursive = true } = {}) =>
  readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => join(folder, file))
