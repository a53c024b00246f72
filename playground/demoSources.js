import { readFile } from 'node:fs/promises'
import { basename, dirname, extname, join } from 'node:path'
import { codeToTokens } from 'shiki'

const PREFIX = '\0demo-source:'
const SUFFIX = '.js'

async function highlight(path) {
  const code = (await readFile(path, 'utf8')).trimEnd()
  const { tokens } = await codeToTokens(code, {
    lang: extname(path).slice(1),
    theme: 'github-dark-default',
    // The grammar takes <MenuItem> for HTML's obsolete <menuitem>, and marks it as an error.
    colorReplacements: { '#ffa198': '#7ee787' },
  })
  return {
    name: basename(path),
    code,
    lines: tokens.map((line) => line.map(({ content, color }) => [content, color])),
  }
}

/** `Demo.vue?source` is that demo and the files it imports, highlighted at build time. */
export function demoSources() {
  return {
    name: 'demo-sources',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (!id.endsWith('?source')) return
      // Under its own name, the Vue plugin would compile it.
      return PREFIX + (await this.resolve(id.replace('?source', ''), importer)).id + SUFFIX
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return
      const path = id.slice(PREFIX.length, -SUFFIX.length)
      const demo = await highlight(path)
      const imports = [...demo.code.matchAll(/^import .*?'(\.[^']+)'/gm)].map(([, file]) =>
        join(dirname(path), extname(file) ? file : `${file}.ts`),
      )
      for (const file of [path, ...imports]) this.addWatchFile(file)
      return `export default ${JSON.stringify([demo, ...(await Promise.all(imports.map(highlight)))])}`
    },
  }
}
