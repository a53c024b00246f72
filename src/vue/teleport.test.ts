import { flushPromises } from '@vue/test-utils'
import { expect, onTestFinished, test } from 'vitest'
import { getCurrentInstance, h, ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'
import { importWithVue } from '../../test/helpers/importWithVue.js'
import { teleport } from './teleport.js'

const Portal = {
  setup(_, { slots }) {
    const instance = getCurrentInstance()
    return () => teleport(instance, 'body', h('section', slots.default?.()))
  },
}

/** Renders `content` in a Portal on the visible page, while a <Suspense> is loading a page that never arrives. */
async function openWhileLoading(content) {
  const [isOpen, isLeaving] = [ref(false), ref(false)]
  const Visible = { render: () => h('main', [isOpen.value ? h(Portal, content) : null]) }
  const Next = { setup: () => new Promise(() => {}) }
  await render('<Suspense><Next v-if="isLeaving" /><Visible v-else /></Suspense>', () => ({ isLeaving }), {
    components: { Visible, Next },
  })
  for (const step of [isLeaving, isOpen]) {
    step.value = true
    await flushPromises()
  }
}

test('`Teleport.process` takes the Suspense boundary sixth, and mounts at once under an idle one', async () => {
  await openWhileLoading(() => 'Open')
  expect($('body > section').textContent).toBe('Open')
})

test('`suspense.vnode.type` and `vnode.suspense` give a boundary under which async content renders', async () => {
  const Async = { setup: async () => () => 'Loaded' }
  await openWhileLoading(() => h(Async))
  expect($('body > section').textContent).toBe('Loaded')
})

// `useCssVars` does nothing in Vue's build for Node, so this test loads the build for browsers.
test("`vnode.ctx` makes Vue copy a component's CSS variables into a Teleport", async () => {
  const [vue, { teleport }] = await importWithVue('vue.runtime.esm-browser.js', () => import('./teleport.js'))
  const Portal = {
    setup() {
      const instance = vue.getCurrentInstance()
      return () => teleport(instance, 'body', vue.h('section'))
    },
  }
  const app = vue.createApp({
    setup() {
      vue.useCssVars(() => ({ color: 'red' }))
      return () => vue.h('main', vue.h(Portal))
    },
  })
  app.mount(document.createElement('div'))
  onTestFinished(() => app.unmount())
  await vue.nextTick()
  expect($('body > section').style.getPropertyValue('--color')).toBe('red')
})
