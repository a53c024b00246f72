// This import comes first, so that no library can keep a reference to the real timers.
import './clock.js'
import { useVirtualizer } from '@tanstack/vue-virtual'
import * as Plinth from 'plinth-vue'
import { useVirtualizer as useVirtualRows, Virtualizer } from 'plinth-vue/virtualizer'
import * as Vue from 'vue'
import base from './base.css?raw'
import * as files from './files.js'
import { addStyle } from './globals.js'
import ScopedMenu from './ScopedMenu.vue'
import SlottedTrigger from './SlottedTrigger.vue'
import { subjects } from './subjects.js'

function inShadowRoot(main, mode) {
  const host = main.appendChild(document.createElement('div'))
  host.hiddenRoot = host.attachShadow({ mode })
  addStyle(`${base} #popup { color: rgb(1, 2, 3) }`, host.hiddenRoot)
  return host.hiddenRoot.appendChild(document.createElement('div'))
}

const HOSTS = {
  page: (main) => main.appendChild(document.createElement('div')),
  'open shadow root': (main) => inShadowRoot(main, 'open'),
  'closed shadow root': (main) => inShadowRoot(main, 'closed'),
  async iframe(main) {
    const frame = Object.assign(document.createElement('iframe'), {
      srcdoc: '<!doctype html><div style="padding: 40px 120px; height: 900px"></div>',
      style: 'width: 400px; height: 300px; border: 0',
    })
    await new Promise((resolve) => (main.appendChild(frame).onload = resolve))
    addStyle(base, frame.contentDocument.head)
    return frame.contentDocument.querySelector('div')
  },
}

async function mountApp(template, setup, { host = 'page', router, motion, plugin, ...options }) {
  // A browser acts on `autofocus` only once for each page load.
  if (window.reuse?.isReused && template.includes('autofocus'))
    throw new Error("A test with `autofocus` needs `{ tags: 'new-page' }`.")
  const app = Vue.createApp({
    template,
    setup: () => (window.state = Vue.proxyRefs({ log: window.log, ...files, ...setup(options) })),
  })
  const parts = Object.entries(Plinth).filter(([, value]) => value.setup)
  const others = { ...subjects, ScopedMenu, SlottedTrigger, Virtualizer }
  for (const [name, component] of [...parts, ...Object.entries(others)]) app.component(name, component)
  // Few tests need these libraries, and every test would pay for running them when the page starts.
  if (router) app.use((await import('./router.js')).default)
  if (motion) app.use((await import('./motion.js')).default)
  if (plugin) app.use(plugin)
  window.app = app
  app.mount(await HOSTS[host](document.querySelector('main')))
}

Object.assign(window, { Plinth, ref: Vue.ref, useVirtualizer, useVirtualRows, files, mountApp })
