import '../browser/page/main.js'
import { createPinia, defineStore } from 'pinia'

/** Each function loads a library and its styles, and returns the Vue plugin that installs the library. */
const LIBRARIES = {
  async 'Reka UI'() {
    const reka = await import('reka-ui')
    const parts = Object.entries(reka).filter(([name]) => /^(Dialog|Popover|Select)/.test(name))
    return (app) => parts.forEach(([name, part]) => app.component(`R${name}`, part))
  },
  async 'Ark UI'() {
    const families = await Promise.all([
      import('@ark-ui/vue/dialog'),
      import('@ark-ui/vue/popover'),
      import('@ark-ui/vue/select'),
    ])
    const parts = families.flatMap(Object.entries).filter(([, part]) => part.setup)
    return (app) => {
      parts.forEach(([name, part]) => app.component(`A${name}`, part))
      app.config.globalProperties.sizes = families[2].createListCollection({ items: ['Large'] })
    }
  },
  async 'Element Plus'() {
    window.addStyle((await import('element-plus/dist/index.css?raw')).default)
    return (await import('element-plus')).default
  },
  async PrimeVue() {
    const [config, theme, ...parts] = await Promise.all([
      import('primevue/config'),
      import('@primeuix/themes/aura'),
      import('primevue/dialog'),
      import('primevue/popover'),
      import('primevue/select'),
    ])
    return (app) => {
      app.use(config.default, { theme: { preset: theme.default } })
      for (const { default: part } of parts) app.component(`P${part.name}`, part)
    }
  },
  async Vuetify() {
    window.addStyle((await import('vuetify/dist/vuetify.css?raw')).default)
    return (await import('vuetify/dist/vuetify.esm.js')).createVuetify()
  },
  Pinia: async () => (window.pinia = createPinia()),
}

const { mountApp } = window
Object.assign(window, {
  createPinia,
  defineStore,
  mountApp: async (template, setup, { library, ...options }) =>
    mountApp(template, setup, { ...options, plugin: await LIBRARIES[library]() }),
})
