import { gzipSync } from 'node:zlib'
import { compileScript, parse } from 'vue/compiler-sfc'
import type { BuiltPackage } from './builtPackage.js'
import { bundle } from './bundle.js'

/** What a module adds to an app that already has its framework: kB gzip, and the files that the code is from. */
export async function sizeOf(source: string, plinth: BuiltPackage) {
  const { code, modules } = await bundle(source, {
    external: [/^(vue|react|react-dom)($|\/)/],
    alias: plinth.aliases,
  })
  const included = Object.keys(modules)
    .filter((id) => modules[id]?.renderedLength)
    // The folders above a package could have any name, so they are removed.
    .map((id) => id.replace(plinth.folder, '').replace(/.*\/node_modules\//, ''))
  return { kB: gzipSync(code).length / 1000, included }
}

/** `Menu` for `Menu.Root` comes from `plinth-vue/menu`, and a name without a dot from the root entry. */
function importFor(name: string) {
  const [family, member] = name.split('.') as [string, string?]
  if (!member) return `import { ${name} } from 'plinth-vue'`
  const entry = family.replace(/\B(?=[A-Z][a-z])/g, '-').toLowerCase()
  return `import * as ${family} from 'plinth-vue/${entry}'`
}

/**
 * A single-file component that uses these exports of Plinth, such as `Menu.Root`, `Button` or `useList`, compiled as
 * for production. The compiled template decides whether a bundler can drop the rest of a namespace.
 */
export function componentUsing(names: string[]) {
  const imports = [...new Set(names.map(importFor))]
  const uses = names.map((name) => (/(^|\.)[a-z]/.test(name) ? `{{ ${name} }}` : `<${name} />`))
  const sfc = `<script setup>\n${imports.join('\n')}\n</script><template>${uses.join('')}</template>`
  return compileScript(parse(sfc).descriptor, { id: 'app', isProd: true, inlineTemplate: true }).content
}
