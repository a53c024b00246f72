// First, so that no library keeps hold of the real timers.
import './clock.js'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { AnimatePresence, motion } from 'motion-v'
import * as Plinth from 'plinth-vue'
import * as Vue from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import base from './base.css?raw'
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

async function mountApp(template, setup, { host = 'page', router, plugin, ...options }) {
  const app = Vue.createApp({
    template,
    setup: () => (window.state = Vue.proxyRefs({ log: window.log, ...setup(options) })),
  })
  const parts = Object.entries(Plinth).filter(([, value]) => value.setup)
  const others = { ...subjects, ScopedMenu, SlottedTrigger, AnimatePresence, MotionDiv: motion.div }
  for (const [name, component] of [...parts, ...Object.entries(others)]) app.component(name, component)
  if (router) {
    app.use(
      createRouter({
        history: createWebHashHistory(),
        routes: [{ path: '/:page?', component: () => Promise.resolve({ render: () => null }) }],
      }),
    )
  }
  if (plugin) app.use(plugin)
  window.app = app
  app.mount(await HOSTS[host](document.querySelector('main')))
}

Object.assign(window, { Plinth, ref: Vue.ref, useVirtualizer, mountApp })
