import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { DOCS } from '../../../playground/plugins/docs.js'
import { sourceAliases } from '../../../scripts/entries.js'
import { serveApp } from '../../browser/harness/serveApp.js'
import { FAMILY_SLUGS } from '../../helpers/manual.js'

const INDEX = 'virtual:examples'

/** Makes a component of the first example on each family's page, so that the tests hear what the manual teaches. */
function manualExamples() {
  const fileOf = (family) => join(DOCS, `${family}.example.vue`)
  const sources = new Map(
    FAMILY_SLUGS.map((family) => [
      fileOf(family),
      /^```vue\n(.*?)^```/ms.exec(readFileSync(join(DOCS, `${family}.md`), 'utf8'))[1],
    ]),
  )
  const loaders = FAMILY_SLUGS.map((family) => `'${family}': () => import(${JSON.stringify(fileOf(family))})`)
  sources.set(INDEX, `export default { ${loaders} }`)
  return {
    name: 'manual-examples',
    enforce: 'pre',
    resolveId: (id) => (sources.has(id) ? id : undefined),
    load: (id) => sources.get(id),
  }
}

export const servePage = () =>
  serveApp({
    configFile: false,
    root: fileURLToPath(new URL('../page', import.meta.url)),
    plugins: [manualExamples(), vue({ template: { transformAssetUrls: false } })],
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: [...sourceAliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }] },
  })
