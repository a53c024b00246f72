import { componentNames, composableNames, PACKAGE } from './exports.js'
import { offeredComponents, type OfferOptions } from './offer.js'
import { pluginSource, type NuxtConfigOptions } from './pluginSource.js'
import { PRIORITY_NAMES } from './priorityNames.js'

export interface ModuleOptions extends OfferOptions, NuxtConfigOptions {}

/** The part of Nuxt's API that this module uses. Importing `@nuxt/kit` would make every user of Plinth install it. */
interface Nuxt {
  options: object
  hook(name: never, callback: never): unknown
}

interface NuxtOptions {
  plinth?: ModuleOptions
  /** The app, then its layers. */
  _layers?: { cwd: string }[]
  buildDir: string
  build: { templates: { filename: string; getContents(): string }[] }
  plugins: (string | { src: string; mode: 'all' })[]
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

/** Adds a plugin that calls `createPlinth`, if any of its options is set. */
function addPlugin(options: NuxtConfigOptions, { buildDir, build, plugins }: NuxtOptions) {
  const source = pluginSource(options)
  const filename = 'plinth-vue.mjs'
  if (!source || build.templates.some((template) => template.filename === filename)) return
  build.templates.push({ filename, getContents: () => source })
  // It comes first, so that an app's own `createPlinth` overrides it.
  plugins.unshift({ src: `${buildDir}/${filename}`, mode: 'all' })
}

/**
 * Auto-imports Plinth's components and composables, and gives the app its settings. Its options go under `plinth` in
 * `nuxt.config`.
 */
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

  addPlugin(options, nuxt.options as NuxtOptions)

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
