import { readFile } from 'node:fs/promises'
import { basename, dirname, extname, join } from 'node:path'
import { codeToTokens, type BundledLanguage } from 'shiki'
import type { Plugin } from 'vite'

const PREFIX = '\0demo-source:'
const SUFFIX = '.js'

async function highlight(path: string) {
  const code = (await readFile(path, 'utf8')).trimEnd()
  const { tokens } = await codeToTokens(code, {
    lang: extname(path).slice(1) as BundledLanguage,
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
export function demoSources(): Plugin {
  return {
    name: 'demo-sources',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (!id.endsWith('?source')) return
      const demo = await this.resolve(id.replace('?source', ''), importer)
      // Under its own name, the Vue plugin would compile it.
      return demo && PREFIX + demo.id + SUFFIX
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return
      const path = id.slice(PREFIX.length, -SUFFIX.length)
      const demo = await highlight(path)
      const imports = [...demo.code.matchAll(/^import .*?'(\.[^']+)'/gm)].map(([, file = '']) =>
        join(dirname(path), extname(file) ? file : `${file}.ts`),
      )
      for (const file of [path, ...imports]) this.addWatchFile(file)
      return `export default ${JSON.stringify([demo, ...(await Promise.all(imports.map(highlight)))])}`
    },
  }
}
