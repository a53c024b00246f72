import * as Plinth from 'plinth-vue'
import examples from 'virtual:examples'
import { createApp, reactive } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'

const demos = import.meta.glob(['../../../playground/demos/*/*.vue', '!**/styling/*'])
const parts = Object.entries(Plinth).filter(([, value]) => value.setup)

const problems = []
addEventListener('error', ({ message }) => problems.push(message))
addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)))
console.warn = console.error = (...parts) => problems.push(parts.join(' '))

function load({ example, demo, tracker }) {
  if (example) return examples[example]()
  if (demo) return demos[`../../../playground/demos/${demo}.vue`]()
  if (tracker) return import('../../../playground/tracker/Tracker.vue')
}

let app

/** Replaces the subject, and focuses the top of the page. In a `template`, the loaded component is `<Example>`. */
async function show({ template = '<Example />', state = {}, ...source }) {
  const loaded = await load(source)
  app?.unmount()
  app = createApp({ template, setup: () => (window.state = reactive(state)) })
  for (const [name, part] of parts) app.component(name, part)
  if (loaded) app.component('Example', loaded.default)
  if (source.tracker) app.use(createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: {} }] }))
  app.mount('#subject')
  document.querySelector('#top').focus()
}

Object.assign(window, { Plinth, show, problems })
