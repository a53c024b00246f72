import { mergeProps, useRender } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, h, nextTick, ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

const show = (parameters, content = 'Text') =>
  render(`<Own>${content}</Own>`, undefined, { components: { Own: { setup: () => useRender(parameters) } } })

test.each([
  [{}, '<div>Text</div>'],
  [{ defaultTagName: 'button' }, '<button type="button">Text</button>'],
  [{ defaultTagName: 'button', as: 'a', props: { href: '#' } }, '<a href="#">Text</a>'],
  [{ as: (props, { slots }) => h('em', slots.default()) }, '<em>Text</em>'],
  [{ props: { children: 'Given' } }, '<div>Given</div>'],
  [{ render: h('strong', { class: 'b' }), props: { class: 'a' } }, '<strong class="a b">Text</strong>'],
  [{ render: h('strong', 'Own') }, '<strong>Own</strong>'],
  [{ state: { isOn: true, off: false, size: 2 } }, '<div data-ison="" data-size="2">Text</div>'],
  [
    { state: { isOn: true }, stateAttributesMapping: { isOn: (on) => (on ? { 'data-is-on': '' } : null) } },
    '<div data-is-on="">Text</div>',
  ],
  [{ render: () => h('b'), props: { id: 'a' } }, '<b id="a">Text</b>'],
  [{ render: () => (props) => h('b', props), props: { id: 'a' } }, '<b id="a"></b>'],
  [{ render: (...args) => h('b', args[0]), props: { class: 'a' } }, '<b class="a"></b>'],
  [{ render: () => undefined }, '<div>Text</div>'],
  [{ enabled: false }, ''],
])('case %#', async (parameters, html) => {
  expect((await show(parameters)).html()).toBe(html)
})

test('a render function gets the props and the state as they change', async () => {
  const count = ref(0)
  const wrapper = await show({
    state: computed(() => ({ odd: count.value % 2 === 1 })),
    props: { onClick: () => count.value++ },
    render: (props, state) => h('p', mergeProps(props, { class: 'mine' }), String(state.odd)),
  })
  await click('p')
  expect(wrapper.html()).toBe('<p class="mine" data-odd="">true</p>')
})

test('every ref gets the element, and loses it when disabled', async () => {
  const [a, b, enabled] = [ref(), vi.fn(), ref(true)]
  await render('<component :is="own" />', () => ({
    own: useRender({ ref: [a, b], enabled, defaultTagName: 'p' }),
  }))
  expect([a.value, b.mock.lastCall[0]]).toEqual([$('p'), $('p')])
  enabled.value = false
  await nextTick()
  expect(a.value).toBeNull()
})
