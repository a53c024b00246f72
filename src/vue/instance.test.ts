import { flushPromises } from '@vue/test-utils'
import { useList, useMenu } from 'plinth-vue'
import { expect, onTestFinished, test } from 'vitest'
import {
  computed,
  createApp,
  createSSRApp,
  effectScope,
  getCurrentInstance,
  h,
  onBeforeMount,
  ref,
} from 'vue'
import { $, render } from '../../test/helpers/render.js'
import { peek } from '../reactivity/effects.js'
import {
  hasMounted,
  isBeingHydrated,
  isDeactivated,
  isInComponent,
  isInSuspense,
  isScopeOf,
  passedProps,
} from './instance.js'
import { useComponentNode } from './useComponentNode.js'

/** A component that calls `read` in its setup, and collects the results in `seen`. */
function createProbe(read = (instance) => instance, options = {}) {
  const seen = []
  const setup = (_, context) => void seen.push(read(getCurrentInstance(), context))
  return { seen, Probe: { setup, render: () => h('b'), ...options } }
}

const renderProbe = (template, Probe, state = {}) => render(template, () => state, { components: { Probe } })

test('`inject` calls a default factory with `null` as `this` in an app with no component', () => {
  createApp({}).runWithContext(() => {
    expect(isInComponent()).toBe(false)
    expect([useMenu().open.value, useList({ items: [1] }).highlightedValue.value]).toEqual([false, null])
  })
})

test('`instance.scope` is the current scope in setup, but not in a nested scope', async () => {
  const { seen, Probe } = createProbe((instance) => [
    isScopeOf(instance),
    effectScope().run(() => isScopeOf(instance)),
  ])
  await renderProbe('<Probe />', Probe)
  expect(seen).toEqual([[true, false]])
})

test('`instance.suspense` is set only inside a <Suspense>', async () => {
  const { seen, Probe } = createProbe(isInSuspense)
  await renderProbe('<Probe /><Suspense><p><Probe /></p></Suspense>', Probe)
  expect(seen).toEqual([false, true])
})

test('`instance.isMounted` becomes true on mounting', async () => {
  const { seen, Probe } = createProbe((instance) => ({ instance, inSetup: hasMounted(instance) }))
  await renderProbe('<Probe />', Probe)
  expect([seen[0].inSetup, hasMounted(seen[0].instance)]).toEqual([false, true])
})

test('`instance.vnode.el` is set in setup only during hydration', async () => {
  const { seen, Probe } = createProbe(isBeingHydrated)
  await renderProbe('<Probe />', Probe)
  const container = document.createElement('div')
  container.append(document.createElement('b'))
  const app = createSSRApp(Probe)
  app.mount(container)
  onTestFinished(() => app.unmount())
  expect(seen).toEqual([false, true])
})

test('`instance.vnode.props` has what the parent passes now, declared or not', async () => {
  const { seen, Probe } = createProbe(undefined, { props: { first: Boolean }, emits: ['formSubmit'] })
  const given = ref({ 'onForm-submit': () => {} })
  await renderProbe('<Probe v-bind="given" />', Probe, { given })
  expect(Object.keys(passedProps(seen[0]))).toEqual(['onForm-submit'])
  given.value = { first: false }
  await flushPromises()
  expect(passedProps(seen[0])).toEqual({ first: false })
})

test('`instance.isDeactivated` and `instance.parent` find a deactivated ancestor', async () => {
  const { seen, Probe } = createProbe()
  const Page = { render: () => h('p', h(Probe)) }
  const isShown = ref(true)
  await render('<KeepAlive><Page v-if="isShown" /></KeepAlive>', () => ({ isShown }), {
    components: { Page },
  })
  for (const value of [true, false, true]) {
    isShown.value = value
    await flushPromises()
    expect(isDeactivated(seen[0])).toBe(!value)
  }
})

test("`instance.subTree.el` is the component's node once that has been rendered", async () => {
  const early = []
  const { seen, Probe } = createProbe(() => {
    const getNode = useComponentNode()
    onBeforeMount(() => early.push(getNode()))
    return getNode
  })
  await renderProbe('<p><Probe /></p>', Probe)
  expect(early).toEqual([undefined])
  expect(seen[0]()).toBe($('b'))
})

// These are in Vue's types but not in its documentation. Files outside this folder may use them.
test('`instance.attrs` and `instance.slots` stay up to date, and `instance.type` is the component', async () => {
  const { seen, Probe } = createProbe(({ attrs, slots, type }) => ({ attrs, slots, type }), { name: 'Probe' })
  const title = ref('first')
  await renderProbe('<Probe :title><template #[title] /></Probe>', Probe, { title })
  title.value = 'second'
  await flushPromises()
  const [{ attrs, slots, type }] = seen
  expect([attrs.title, 'first' in slots, 'second' in slots]).toEqual(['second', false, true])
  expect(type.name).toBe('Probe')
})

test('`ReactiveEffect.run` returns a value, and the calling effect does not track what it reads', () => {
  const [tracked, untracked] = [ref(1), ref(10)]
  const sum = computed(() => peek(() => untracked.value) + tracked.value)
  expect(sum.value).toBe(11)
  untracked.value = 20
  expect(sum.value).toBe(11)
  tracked.value = 2
  expect(sum.value).toBe(22)
})
