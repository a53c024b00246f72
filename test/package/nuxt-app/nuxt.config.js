import de from 'plinth-vue/locales/de'
import plinth from 'plinth-vue/nuxt'

const ours = 'plinth-vue/nuxt'
const others = ['@vee-validate/nuxt', '@vueuse/nuxt']
// Installs the module once more, so that one build also covers a prefix.
const prefixed = (_, nuxt) => plinth({ prefix: 'P' }, nuxt)
// Even when `include` lists a name that the app or another module has, Plinth must not take that name.
const include = ['Form', 'Input', 'RadioGroup']

export default {
  plinth: { exclude: ['TooltipRoot'], locale: 'de-DE', messages: { ...de, increment: 'Mehr' } },
  // Makes the production build report every hydration mismatch.
  debug: { hydration: true },
  $env: {
    production: { modules: [ours, prefixed, ...others] },
    first: { modules: [ours, ...others], plinth: { include } },
    last: { modules: [...others, ours], plinth: { include } },
  },
  telemetry: false,
  devtools: { enabled: false },
  compatibilityDate: '2026-01-01',
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
}
