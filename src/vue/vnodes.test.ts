import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h, isVNode, ref, renderSlot } from 'vue'
import { $, $$, render } from '../../test/helpers/render.js'
import { contentOf } from '../render/renderElement.js'
import { appendTo, replaceProps } from './vnodes.js'

/** A component that renders its slot's first vnode, changed by `change`. */
const changing = (change) => ({ render: ({ $slots }) => change(contentOf($slots.default())[0]) })

/** A component with `:slotted()` styles, which takes its slot's content out of the fragment. */
const Box = {
  __scopeId: 'data-v-box',
  render: ({ $slots }) => h('p', contentOf([renderSlot($slots, 'default')])),
}

test("`slotScopeIds` of a slot's fragment can be passed to an element and its descendants", async () => {
  await render('<Box><b><i /></b></Box>', undefined, { components: { Box } })
  expect($$('[data-v-box-s]')).toEqual([$('b'), $('i')])
})

test('`dynamicChildren: null` makes Vue patch the children that were moved into a fragment', async () => {
  const isShown = ref(false)
  // `v-if` makes the <b> a block, for which Vue would patch only the `dynamicChildren`.
  await render('<Box><b v-if="true"><i v-if="isShown" /></b></Box>', () => ({ isShown }), {
    components: { Box },
  })
  isShown.value = true
  await flushPromises()
  expect($$('[data-v-box-s]')).toEqual([$('b'), $('i')])
})

test('`cloneVNode` takes a spread vnode without its props, and still joins the refs', async () => {
  const [own, added] = [ref(), ref()]
  const Part = changing((vnode) => replaceProps(vnode, { class: 'new', ref: added }))
  await render('<Part><b class="old" ref="own" /></Part>', () => ({ own }), { components: { Part } })
  expect($('b').className).toBe('new')
  expect([own.value, added.value]).toEqual([$('b'), $('b')])
})

test('`vnode.ref`, `vnode.dirs` and `vnode.scopeId` can be copied to another vnode', async () => {
  const element = ref()
  const Owner = {
    __scopeId: 'data-v-owner',
    setup: () => ({ element }),
    template: '<Part><b v-show="false" ref="element" /></Part>',
  }
  // Inside a <p>, the element cannot inherit the scope as the root of its component.
  const Part = changing((vnode) => h('p', [appendTo(vnode, () => h('i'))]))
  await render('<Owner />', undefined, { components: { Owner, Part } })
  expect(element.value).toBe($('b:has(> i)'))
  expect([$('b').style.display, $('b').hasAttribute('data-v-owner')]).toEqual(['none', true])
})

test('without the `_` flag of compiled slots, Vue normalises what a slot returns', async () => {
  let areVNodes
  const Part = changing((vnode) => appendTo(vnode, () => 'more'))
  const Child = {
    render({ $slots }) {
      const content = $slots.default()
      areVNodes = content.map(isVNode)
      return h('b', content)
    },
  }
  await render('<Part><Child>Some </Child></Part>', undefined, { components: { Part, Child } })
  expect($('b').textContent).toBe('Some more')
  expect(areVNodes).toEqual([true, true])
})
