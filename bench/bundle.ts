import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build, type Alias, type Rolldown } from 'vite'
import { sourceAliases } from '../scripts/entries.js'

export const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

const ENTRY = here('./entry.js')

interface BundleOptions {
  external?: Rolldown.ExternalOption
  /** Where `plinth-vue` is found. By default, in the source files. */
  alias?: Alias[]
  ssr?: boolean
  minify?: boolean
  mode?: string
}

/** A production build of `source`, as if it were a file in this folder. */
export async function bundle(
  source: string,
  { external, alias = sourceAliases, ssr = false, minify = true, mode = 'production' }: BundleOptions = {},
) {
  const result = await build({
    configFile: false,
    root: here('.'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [
      vue(),
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? source : null),
      },
    ],
    resolve: { alias, dedupe: ['vue'] },
    ssr: { noExternal: true },
    build: {
      ssr,
      minify,
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: ENTRY,
        external,
        preserveEntrySignatures: 'strict',
        output: { codeSplitting: false },
      },
    },
  })
  if (!('output' in result)) throw new Error('The build did not give a single output.')
  return result.output[0]
}

/** The default export of a build of `source` for Node. */
export async function importBundle<Default>(source: string): Promise<Default> {
  const folder = await mkdtemp(join(tmpdir(), 'plinth-server-'))
  const file = join(folder, 'server.mjs')
  await writeFile(file, (await bundle(source, { ssr: true })).code)
  return (await import(file).finally(() => rm(folder, { recursive: true }))).default
}
