import { provide } from 'vue'
import { Config } from '../../src/config/Config.js'
import type { ConfigOptions } from '../../src/config/config.types.js'
import { CONFIG, findConfig } from '../../src/config/findConfig.js'
import { defineProvider } from '../../src/render/defineProvider.js'

export type ConfigProviderProps = ConfigOptions

/**
 * Gives a language and other settings to the parts inside it, and renders no element. It overrides an outer provider
 * key by key, and a part's own prop overrides it.
 */
export const ConfigProvider = defineProvider<ConfigProviderProps>({
  name: 'ConfigProvider',
  props: { locale: String, messages: Object, container: null, nonce: String },
  setup(props) {
    provide(CONFIG, new Config(props, findConfig()))
    return {}
  },
})
