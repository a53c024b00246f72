import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './run.js'

/** Builds and packs once, for every test. */
export default async function pack({ provide }) {
  const folder = await mkdtemp(join(tmpdir(), 'plinth-pack-'))
  const { stdout } = await run('.', ['npm', 'pack', '--silent', '--pack-destination', folder])
  provide('tarball', join(folder, stdout.trim().split('\n').at(-1)))
  return () => rm(folder, { recursive: true })
}
