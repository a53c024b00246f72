import { join } from 'node:path'
import { run } from './run.js'

const registry = (await run('.', ['npm', 'config', 'get', 'registry'])).stdout.trim().replace(/\/$/, '')

/** The versions are in managers/package.json. Both Yarns call their command `yarn`, so each is run by its file. */
const pinned = (file) => [process.execPath, join(import.meta.dirname, 'managers/node_modules', file)]

const pnpm = pinned('pnpm/bin/pnpm.cjs')
const yarn1 = pinned('yarn/bin/yarn.js')
const yarn4 = pinned('@yarnpkg/cli-dist/bin/yarn.js')

/**
 * The commands with which each package manager adds packages and runs their programs. `env` points Yarn at npm's
 * registry, which pnpm finds by itself. `ownCache` is the variable that gives an app a package cache of its own: two
 * runs of Yarn 1 at the same time corrupt a shared one.
 */
export const MANAGERS = {
  npm: { add: ['npm', 'install', '--no-audit', '--no-fund'], exec: ['npx', '--no', '--'] },
  pnpm: { add: [...pnpm, 'add'], exec: [...pnpm, 'exec'] },
  'Yarn 1': {
    add: [...yarn1, 'add'],
    exec: [...yarn1, 'run'],
    env: { YARN_REGISTRY: registry },
    ownCache: 'YARN_CACHE_FOLDER',
  },
  'Yarn 4': { add: [...yarn4, 'add'], exec: [...yarn4, 'run'], env: { YARN_NPM_REGISTRY_SERVER: registry } },
}
