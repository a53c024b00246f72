import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { sourceAliases } from '../../../scripts/entries.js'
import { serveApp } from './serveApp.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

export default (project) => servePage(project, path('../page'))

/**
 * Builds and serves the page that browser tests mount into. The page uses the Vue that is installed nearest to
 * `root`, with its warnings and its template compiler.
 */
export async function servePage(project, root, compiler) {
  const { url, close } = await serveApp({
    configFile: false,
    root,
    plugins: [vue({ compiler })],
    // Every test loads the page again, so caching saves time. No cache is stale, as each run starts new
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
