export default {
  modules: ['plinth-vue/nuxt'],
  plinth: { prefix: 'P' },
  telemetry: false,
  devtools: { enabled: false },
  compatibilityDate: '2026-01-01',
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
}
