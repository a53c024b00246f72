import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build, preview } from 'vite'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Builds the page that browser tests mount into, with Vue's warnings and template compiler, and serves it. */
export default async function serve(project) {
  const outDir = await mkdtemp(join(tmpdir(), 'plinth-page-'))
  const config = {
    configFile: false,
    root: path('../page'),
    logLevel: 'error',
    plugins: [vue()],
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: { 'plinth-vue': path('../../../index.ts'), vue: 'vue/dist/vue.esm-bundler.js' } },
    build: { outDir, emptyOutDir: true, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  }
  await build(config)
  const server = await preview(config)
  project.provide('pageUrl', server.resolvedUrls.local[0])

  return async () => {
    await server.close()
    await rm(outDir, { recursive: true })
  }
}
