import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { sourceAliases } from '../../../scripts/entries.js'
import { serveApp } from './serveApp.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Makes the page's whole script one function, which `../page/reuse.js` calls again for each test. */
const restartable = {
  name: 'restartable',
  enforce: 'post',
  // This format has no imports or exports, and carries the styles in the script.
  config: () => ({ build: { modulePreload: false, rolldownOptions: { output: { format: 'iife' } } } }),
  generateBundle(_, bundle) {
    const entry = Object.values(bundle).find(({ isEntry }) => isEntry)
    entry.code = `function startPage() {\n${entry.code}\n}\n${readFileSync(path('../page/reuse.js'), 'utf8')}`
  },
}

export default (project) => servePage(project, path('../page'), { plugins: [restartable] })

/**
 * Builds and serves the page that browser tests mount into. The page uses the Vue that is installed nearest to
 * `root`, with its warnings and its template compiler.
 */
export async function servePage(project, root, { compiler, plugins = [] } = {}) {
  const { url, close } = await serveApp({
    configFile: false,
    root,
    plugins: [vue({ compiler }), ...plugins],
    // Many tests load the page again, so caching saves time. No cache is stale, as each run starts new
    // browsers.
    preview: { headers: { 'Cache-Control': 'max-age=3600' } },
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: {
      dedupe: ['vue'],
      alias: [...sourceAliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }],
    },
  })
  project.provide('pageUrl', url)
  return close
}
