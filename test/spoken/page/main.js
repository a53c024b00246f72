import * as Plinth from 'plinth-vue'
import examples from 'virtual:examples'
import { createApp, reactive } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { trackPauses } from '../../../bench/trackPauses.js'

const demos = import.meta.glob(['../../../playground/demos/*/*.vue', '!**/styling/*'])
const parts = Object.entries(Plinth).filter(([, value]) => value.setup)

const problems = []
addEventListener('error', ({ message }) => problems.push(message))
addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)))
console.warn = console.error = (message) => problems.push(String(message))

function load({ example, demo, tracker }) {
  if (example) return examples[example]()
  if (demo) return demos[`../../../playground/demos/${demo}.vue`]()
  if (tracker) return import('../../../playground/tracker/Tracker.vue')
}

/** A button that adds the given toast. */
const AddToast = {
  props: ['toast'],
  setup: () => ({ toasts: Plinth.useToastManager() }),
  template: '<button @click="toasts.add({ ...toast })"><slot /></button>',
}

/** Answers as a store would that asks a server first. */
const later = (answer) => setTimeout(answer, 150)

let app

/** Replaces the subject, and focuses the top of the page. In a `template`, the loaded component is `<Example>`. */
async function show({ template = '<Example />', state = {}, ...source }) {
  const loaded = await load(source)
  app?.unmount()
  // The example app keeps its issues there.
  localStorage.clear()
  app = createApp({ template, setup: () => (window.state = reactive({ ...state, later })) })
  for (const [name, part] of [...parts, ['AddToast', AddToast]]) app.component(name, part)
  if (loaded) app.component('Example', loaded.default)
  if (source.tracker)
    app.use(createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: {} }] }))
  app.mount('#subject')
  getSelection().removeAllRanges()
  document.querySelector('#top').focus()
}

/** The middle of a button, on the screen. */
function centreOf(text) {
  const button = [...document.querySelectorAll('button')].find((each) => each.textContent === text)
  const { x, y, width, height } = button.getBoundingClientRect()
  const top = screenY + outerHeight - innerHeight
  return { x: Math.round(screenX + x + width / 2), y: Math.round(top + y + height / 2) }
}

// What Orca says after a pause belongs to the step that started the pause.
trackPauses()

Object.assign(window, { show, centreOf, problems })
