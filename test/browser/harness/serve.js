import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { serveApp } from './serveApp.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Serves the page that browser tests mount into, with Vue's warnings and template compiler. */
export default async function serve(project) {
  const { url, close } = await serveApp({
    configFile: false,
    root: path('../page'),
    plugins: [vue()],
    // Every test loads the page anew, and each run has new browsers.
    preview: { headers: { 'Cache-Control': 'max-age=3600' } },
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: { 'plinth-vue': path('../../../index.ts'), vue: 'vue/dist/vue.esm-bundler.js' } },
  })
  project.provide('pageUrl', url)
  return close
}
