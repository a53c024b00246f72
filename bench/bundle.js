import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'

export const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const ENTRY = here('./entry.js')

/** A production build of `source`, as if it were a file in this folder. */
export async function bundle(source, { external, ssr = false, minify = true } = {}) {
  const { output } = await build({
    configFile: false,
    root: here('.'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [vue(), { name: 'entry', resolveId: (id) => (id === ENTRY ? id : null), load: (id) => (id === ENTRY ? source : null) }],
    resolve: { alias: { 'plinth-vue': here('../index.ts') }, dedupe: ['vue'] },
    ssr: { noExternal: true },
    build: {
      ssr,
      minify,
      write: false,
      modulePreload: false,
      rolldownOptions: { input: ENTRY, external, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
  })
  return output[0]
}

/** What these exports add to an app that already has its framework. */
export async function sizeOf(names, from = 'plinth-vue') {
  const { code, modules } = await bundle(`export { ${names} } from '${from}'`, { external: [/^(vue|react|react-dom)($|\/)/] })
  const included = Object.keys(modules).filter((id) => modules[id].renderedLength)
  return { kB: gzipSync(code).length / 1000, included }
}
