import { componentNames, composableNames, PACKAGE } from './exports.js'

export interface ModuleOptions {
  /** Goes before each component's name: with `'P'`, write `<PMenuRoot>`. */
  prefix?: string
}

/** The little of Nuxt that this module uses. With `@nuxt/kit`, every user of Plinth would install that too. */
interface Nuxt {
  options: object
  hook(name: never, callback: never): unknown
}

/** Auto-imports Plinth's components and composables. Its options go under `plinth` in `nuxt.config`. */
function plinth(inlineOptions: ModuleOptions, nuxt: Nuxt) {
  const { prefix = '' } = { ...(nuxt.options as { plinth?: ModuleOptions }).plinth, ...inlineOptions }
  const extend = (hook: string, added: object[]) =>
    nuxt.hook(hook as never, ((list: object[]) => void list.push(...added)) as never)

  extend(
    'imports:extend',
    composableNames.map((name) => ({ name, from: PACKAGE })),
  )
  extend(
    'components:extend',
    componentNames.map((name) => {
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
        priority: 0,
      }
    }),
  )
}

export default Object.assign(plinth, { getMeta: async () => ({ name: PACKAGE, configKey: 'plinth' }) })
