import { readdirSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { PACKAGE } from './exports.js'

const NOT_SOURCE = /^(\..*|node_modules|vendor|dist|coverage|public)$/
const SCRIPT = /(?<!\.d)\.(vue|[cm]?[jt]sx?)$/
const COMPONENT_FILE = /\.(vue|[jt]sx)$/
const REGISTRATION = /\.component\s*\(|\bcomponents\s*:/
const OUR_IMPORT = new RegExp(`import\\s*\\{[^}]*\\}\\s*from\\s*['"]${PACKAGE}['"]`, 'g')
/** A whole word, which may have hyphens, unless it is the name of a tag. */
const WORD = /(?<![\w-]|<\/?)[\w-]+/g

/** Vue takes `TreeItem`, `treeItem` and `tree-item` for one name. */
const fold = (name: string) => name.replaceAll('-', '').toLowerCase()

/** A folder or a file that cannot be read holds nothing that the app is built from. */
function orNothing<Result>(read: () => Result) {
  try {
    return read()
  } catch {
    return undefined
  }
}

function scriptsIn(folder: string): string[] {
  return (orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return NOT_SOURCE.test(entry.name) ? [] : scriptsIn(path)
    return entry.isFile() && SCRIPT.test(entry.name) ? path : []
  })
}

/** The names that a file may give to components: its own, and every word of its code if it registers any. */
function namesIn(file: string) {
  const own = COMPONENT_FILE.test(file) ? [basename(file, extname(file))] : []
  const code = orNothing(() => readFileSync(file, 'utf8')) ?? ''
  if (!REGISTRATION.test(code)) return own
  const ours = new Set(code.match(OUR_IMPORT)?.join().match(WORD))
  return [...own, ...(code.match(WORD) ?? []).filter((word) => !ours.has(word))]
}

/** For each of `tags` that the app in these folders seems to have a component of its own for, a file that shows so. */
export function findOwnComponents(tags: string[], folders: string[]) {
  const wanted = new Map(tags.map((tag) => [fold(tag), tag]))
  const found = new Map<string, string>()
  for (const file of folders.flatMap(scriptsIn)) {
    for (const name of namesIn(file)) {
      const tag = wanted.get(fold(name))
      if (tag && !found.has(tag)) found.set(tag, file)
    }
  }
  return found
}
