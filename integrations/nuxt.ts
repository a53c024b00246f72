import { componentNames, composableNames, PACKAGE } from './exports.js'
import { offeredComponents, type OfferOptions } from './offer.js'
import { ORIGINAL_NAMES } from './originalNames.js'

export type ModuleOptions = OfferOptions

/** The little of Nuxt that this module uses. With `@nuxt/kit`, every user of Plinth would install that too. */
interface Nuxt {
  options: object
  hook(name: never, callback: never): unknown
}

interface NuxtOptions {
  plinth?: ModuleOptions
  /** The app, then its layers. */
  _layers?: { cwd: string }[]
}

/** Below everyone: VueUse has -1, and layers count down from there. Nuxt warns only of equal priorities. */
const LOWEST = Number.MIN_SAFE_INTEGER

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
    priority: ORIGINAL_NAMES.has(name) ? 0 : LOWEST,
  }
}

/** Auto-imports Plinth's components and composables. Its options go under `plinth` in `nuxt.config`. */
function plinth(inlineOptions: ModuleOptions, nuxt: Nuxt) {
  const { plinth: configured, _layers: layers = [] } = nuxt.options as NuxtOptions
  const options = { ...configured, ...inlineOptions }
  const { prefix = '', exclude = [] } = options
  const components = offeredComponents(
    options,
    layers.map((layer) => layer.cwd),
    [...componentNames, ...composableNames],
  ).map((name) => toComponent(name, prefix))
  const original = components.filter((component) => ORIGINAL_NAMES.has(component.export))
  const yielding = components.filter((component) => !ORIGINAL_NAMES.has(component.export))
  const composables = composableNames
    .filter((name) => !exclude.includes(name))
    .map((name) => ({ name, from: PACKAGE, ...(!ORIGINAL_NAMES.has(name) && { priority: LOWEST }) }))

  const hook = <T>(name: string, callback: (list: T[]) => unknown) =>
    nuxt.hook(name as never, ((list: T[]) => void callback(list)) as never)

  hook('imports:extend', (list) => list.push(...composables))
  hook('components:extend', (list) => list.push(...original))
  // Hooks run in the order of their adding. Once Nuxt is ready, every other module has added its own.
  hook('ready', () =>
    hook<{ pascalName: string }>('components:extend', (list) => {
      const taken = new Set(list.map((component) => component.pascalName))
      list.push(...yielding.filter((component) => !taken.has(component.pascalName)))
    }),
  )
}

export default Object.assign(plinth, { getMeta: async () => ({ name: PACKAGE, configKey: 'plinth' }) })
