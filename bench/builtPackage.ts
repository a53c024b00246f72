import { copyFile, mkdir, mkdtemp, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { build, type Alias } from 'vite'
import { aliasesFor } from '../scripts/entries.js'
import { here } from './bundle.js'

export interface BuiltPackage {
  folder: string
  /** The built file of each entry in the `exports` of package.json, by import specifier. */
  entries: Record<string, string>
  /** For Vite's `resolve.alias`: makes imports of the package use this build. */
  aliases: Alias[]
  remove(): Promise<void>
}

/** Builds the package's JavaScript, as it is published, in a temporary folder. */
export async function buildPackage(): Promise<BuiltPackage> {
  // Under node_modules, the build finds the package's dependencies and Git ignores it.
  const cache = here('../node_modules/.cache')
  await mkdir(cache, { recursive: true })
  const folder = await mkdtemp(join(cache, 'plinth-'))
  await build({ root: here('..'), logLevel: 'error', build: { outDir: join(folder, 'dist') } })

  // Bundlers read `sideEffects` from this file.
  const manifest = join(folder, 'package.json')
  await copyFile(here('../package.json'), manifest)
  const exports: Record<string, string | { default: string }> = JSON.parse(
    await readFile(manifest, 'utf8'),
  ).exports
  const entries = Object.fromEntries(
    Object.entries(exports).map(([path, target]) => [
      path.replace('.', 'plinth-vue'),
      join(folder, typeof target === 'string' ? target : target.default),
    ]),
  )
  return { folder, entries, aliases: aliasesFor(entries), remove: () => rm(folder, { recursive: true }) }
}
