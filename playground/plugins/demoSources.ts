import { readFileSync } from 'node:fs'
import { dirname, extname, relative } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import type { Code, SourceFile } from '../manual.types.js'
import { filesOf, importLines } from './demoFiles.js'
import { highlight } from './highlight.js'

const PREFIX = '\0source:'
const SUFFIX = '.js'
const FEWEST_FOLDED = 3

/** Each file is a module of its own, so that the many demos with one stylesheet share it. */
const idOf = (file: string, part: 'files' | 'code') => `${PREFIX}${part}:${normalizePath(file)}${SUFFIX}`

async function codeModule(file: string) {
  const code = await highlight(readFileSync(file, 'utf8'), extname(file).slice(1))
  const imports = importLines(code.text)
  const isLong = imports && imports[1] - imports[0] >= FEWEST_FOLDED
  const source: Code & Pick<SourceFile, 'imports'> = isLong ? { ...code, imports } : code
  return `export default ${JSON.stringify(source)}`
}

function filesModule(demo: string) {
  const files = filesOf(demo)
  const nameOf = (file: string) => JSON.stringify(normalizePath(relative(dirname(demo), file)))
  return [
    ...files.map((file, index) => `import code${index} from ${JSON.stringify(idOf(file, 'code'))}`),
    `export default [${files.map((file, index) => `{ ...code${index}, name: ${nameOf(file)} }`)}]`,
  ].join('\n')
}

/** `Demo.vue?source` is that demo and the files that it imports, highlighted at build time. */
export function demoSources(): Plugin {
  return {
    name: 'demo-sources',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (id.startsWith(PREFIX)) return id
      if (!id.endsWith('?source')) return
      const demo = await this.resolve(id.replace('?source', ''), importer)
      // The module gets another id, or the Vue plugin would compile it as a component.
      return demo && idOf(demo.id, 'files')
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return
      const [, part, file = ''] = id.slice(PREFIX.length, -SUFFIX.length).match(/^(\w+):(.*)/)!
      this.addWatchFile(file)
      return part === 'files' ? filesModule(file) : codeModule(file)
    },
  }
}
