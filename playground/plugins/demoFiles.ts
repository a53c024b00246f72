import { readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'

const IMPORT = /^import [^']*'([^']+)'$/gm

/** A demo, and every file of ours that it needs in order to work elsewhere. */
export function filesOf(demo: string) {
  const files = new Set([demo])
  for (const file of files)
    for (const [, name = ''] of readFileSync(file, 'utf8').matchAll(IMPORT))
      if (name.startsWith('.')) files.add(join(dirname(file), extname(name) ? name : `${name}.ts`))
  return [...files]
}

/** The first line of some code's imports, and the line after their last. */
export function importLines(code: string): [start: number, end: number] | undefined {
  const imports = [...code.matchAll(IMPORT)]
  const [first, last] = [imports[0], imports.at(-1)]
  if (!first || !last) return
  const lineAt = (index: number) => code.slice(0, index).split('\n').length - 1
  return [lineAt(first.index), lineAt(last.index + last[0].length) + 1]
}
