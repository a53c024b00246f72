/* global defineNuxtPlugin, h -- Nuxt imports them */
export default defineNuxtPlugin(({ vueApp }) => {
  for (const name of ['Toggle', 'TooltipRoot'])
    vueApp.component(name, () => h('p', { 'data-from': 'plugin' }, name))
})
