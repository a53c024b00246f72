import { componentNames, composableNames, PACKAGE } from './exports.js'
import { offeredComponents, type OfferOptions } from './offer.js'
import { PRIORITY_NAMES } from './priorityNames.js'

export type ModuleOptions = OfferOptions

/** The part of Nuxt's API that this module uses. Importing `@nuxt/kit` would make every user of Plinth install it. */
interface Nuxt {
  options: object
  hook(name: never, callback: never): unknown
}

interface NuxtOptions {
  plinth?: ModuleOptions
  /** The app, then its layers. */
  _layers?: { cwd: string }[]
}

/**
 * A priority below all others: VueUse uses -1, and layers count down from there. Nuxt warns only when priorities are
 * equal.
 */
const LOWEST = Number.MIN_SAFE_INTEGER

/**
 * Whether a file is source code of the app or layer in `folder`, and not a dependency. Nuxt writes all paths with
 * forward slashes.
 */
const isSourceIn = (folder: string, file: string) =>
  file.startsWith(`${folder}/`) && !file.includes('/node_modules/', folder.length)

function toComponent(name: string, prefix: string) {
  const kebabName = (prefix + name).replace(/\B[A-Z]/g, '-$&').toLowerCase()
  return {
    pascalName: prefix + name,
    kebabName,
    export: name,
    filePath: PACKAGE,
    shortPath: PACKAGE,
    chunkName: `components/${kebabName}`,
    mode: 'all',
    prefetch: false,
    preload: false,
    priority: PRIORITY_NAMES.has(name) ? 0 : LOWEST,
  }
}

/** Auto-imports Plinth's components and composables. Its options go under `plinth` in `nuxt.config`. */
function plinth(inlineOptions: ModuleOptions, nuxt: Nuxt) {
  const { plinth: configured, _layers: layers = [] } = nuxt.options as NuxtOptions
  const options = { ...configured, ...inlineOptions }
  const { prefix = '', exclude = [] } = options
  const folders = layers.map((layer) => layer.cwd)
  const components = offeredComponents(options, folders, [...componentNames, ...composableNames]).map(
    (name) => toComponent(name, prefix),
  )
  const highPriority = components.filter((component) => PRIORITY_NAMES.has(component.export))
  const lowPriority = components.filter((component) => !PRIORITY_NAMES.has(component.export))
  const composables = composableNames
    .filter((name) => !exclude.includes(name))
    .map((name) => ({ name, from: PACKAGE, ...(!PRIORITY_NAMES.has(name) && { priority: LOWEST }) }))

  const hook = <T>(name: string, callback: (list: T[]) => unknown) =>
    nuxt.hook(name as never, ((list: T[]) => void callback(list)) as never)

  // If two components have the same name, templates get the first and `#components` gets the last. So a name that is
  // taken is never added.
  const addFree = (ours: typeof components) => (list: { pascalName: string }[]) => {
    const taken = new Set(list.map((component) => component.pascalName))
    list.push(...ours.filter((component) => !taken.has(component.pascalName)))
  }

  hook<{ name: string; as?: string; from: string }>('imports:extend', (list) => {
    const own = list.filter(({ from }) => folders.some((folder) => isSourceIn(folder, from)))
    const taken = new Set(own.map(({ name, as }) => as ?? name))
    list.push(...composables.filter(({ name }) => !taken.has(name)))
  })
  hook('components:extend', addFree(highPriority))
  // Hooks run in the order in which they were added. By `ready`, every other module has added its hook, so this hook
  // runs last.
  hook('ready', () => hook('components:extend', addFree(lowPriority)))
}

export default Object.assign(plinth, { getMeta: async () => ({ name: PACKAGE, configKey: 'plinth' }) })
