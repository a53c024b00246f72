import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { version } from 'vue'
import { importWithVue } from '../../test/helpers/importWithVue.js'

// Vapor came with Vue 3.6, and is in no build for Node. The components here are written as its compiler would.
describe.skipIf(version.startsWith('3.5.'))('Vapor', () => {
  let vue, ours

  beforeAll(async () => {
    ;[vue, ours] = await importWithVue('vue.runtime-with-vapor.esm-browser.js', async () => ({
      ...(await import('./instance.js')),
      ...(await import('./useWrapper.js')),
      ...(await import('./vaporRefs.js')),
      ...(await import('./vnodes.js')),
    }))
  })

  function mount(component, props) {
    const app = vue.createVaporApp(vue.defineVaporComponent(component), props)
    app.use(vue.vaporInteropPlugin).mount(document.createElement('div'))
    onTestFinished(() => app.unmount())
  }

  /** Mounts a Vapor component, and returns what `run` returned in its setup. A node becomes its content. */
  function inSetup(run, options, props) {
    let result
    mount({ ...options, setup: () => ((result = run()), result instanceof Node ? result : []) }, props)
    return result
  }

  test('`inject` calls a default factory with a `this` that is not `null` in a Vapor component', () => {
    expect([inSetup(ours.isInVapor), ours.isInVapor()]).toEqual([true, false])
  })

  test('`instance.vapor` marks the instance that `getCurrentInstance` returns in a Vapor render function', () => {
    let seen
    const render = () => ((seen = [!!vue.getCurrentInstance(), ours.isInVapor()]), [])
    mount({ setup: () => ({}), render })
    expect(seen).toEqual([true, true])
  })

  test("a watcher's `job.i` is the Vapor instance, with `rawKeys`, `attrs`, `propsOptions` and `emitsOptions`", () => {
    const onFocus = () => {}
    const wrapper = inSetup(
      ours.useWrapper,
      { props: { isOpen: Boolean, modal: Boolean }, emits: ['close'] },
      { 'is-open': true, onFocus: () => onFocus },
    )
    expect(Object.keys(wrapper.declaredProps)).toEqual(['isOpen', 'modal'])
    expect(wrapper.declaredEvents).toEqual(['close'])
    expect(wrapper.givenNames()).toEqual(['isOpen', 'onFocus'])
    expect(wrapper.listeners()).toEqual({ onFocus })
  })

  test('`vnode.vs` marks the content of a slot that a Vapor component passes', () => {
    let content
    const Child = { render: ({ $slots }) => vue.h('p', (content = $slots.default())) }
    inSetup(() => {
      const element = document.createElement('div')
      vue.insert(vue.createComponent(Child, null, { default: () => document.createElement('b') }), element)
      return element
    })
    expect([...content, vue.h('b')].map(ours.isVaporSlot)).toEqual([true, false])
  })

  test('`v-bind` ignores `ref`, but sets a `.property` that can hold it', () => {
    const seen = []
    const element = inSetup(() => {
      const element = document.createElement('b')
      const props = ours.useRefCarrier()({ ref: (target) => seen.push(target) })
      vue.renderEffect(() => vue.setDynamicProps(element, [props]))
      return element
    })
    expect(seen).toEqual([])
    ours.vaporRef(() => {})(element)
    expect(seen).toEqual([element])
  })
})
