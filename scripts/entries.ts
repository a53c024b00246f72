import { existsSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'

const ROOT = join(import.meta.dirname, '..')

const namespaceFileOf = (family: string) => join(ROOT, 'components', family, 'namespace.ts')

/** The families that have several parts, by folder name. Each has an entry, such as `plinth-vue/menu`. */
export const familiesWithEntry = readdirSync(join(ROOT, 'components')).filter((family) =>
  existsSync(namespaceFileOf(family)),
)

/** The languages that have messages, such as `de`. Each has an entry, such as `plinth-vue/locales/de`. */
const languages = readdirSync(join(ROOT, 'src/locales')).map((file) => basename(file, '.ts'))

/** The source file of the root entry, and of each family's and each language's entry, by import specifier. */
export const entrySources: Record<string, string> = {
  'plinth-vue': join(ROOT, 'index.ts'),
  // The root entry leaves the virtualizer out, so that apps without it need not install its peer.
  'plinth-vue/virtualizer': join(ROOT, 'components/virtualizer/index.ts'),
  ...Object.fromEntries(familiesWithEntry.map((family) => [`plinth-vue/${family}`, namespaceFileOf(family)])),
  ...Object.fromEntries(
    languages.map((language) => [
      `plinth-vue/locales/${language}`,
      join(ROOT, 'src/locales', `${language}.ts`),
    ]),
  ),
}

/** For Vite's `resolve.alias`: resolves each exact specifier to its file. */
export const aliasesFor = (files: Record<string, string>) =>
  Object.entries(files).map(([specifier, file]) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: file,
  }))

/** Makes imports of the package use the source files, so that no build is needed. */
export const sourceAliases = aliasesFor(entrySources)
