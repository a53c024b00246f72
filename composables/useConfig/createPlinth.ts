import type { App, Plugin } from 'vue'
import { Config } from '../../src/config/Config.js'
import type { ConfigOptions } from '../../src/config/config.types.js'
import { CONFIG, findConfig } from '../../src/config/findConfig.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { PlinthConfig } from './useConfig.types.js'

/**
 * Makes a plugin for `app.use`, which gives settings to the whole app.
 * @param config The props of `ConfigProvider`. Each may be a value, a ref or a getter.
 */
export function createPlinth(config: PlinthConfig = {}): Plugin<[]> {
  const options = readParameters<ConfigOptions>(config)
  return {
    install(app: App) {
      // The Nuxt module may have installed the plugin already.
      const installed = app.runWithContext(findConfig)
      if (installed) installed.override(options)
      else app.provide(CONFIG, new Config(options))
    },
  }
}
