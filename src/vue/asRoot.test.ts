import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { Fragment, getCurrentInstance, h, ref, renderSlot } from 'vue'
import { $, render } from '../../test/helpers/render.js'
import { asRoot } from './asRoot.js'

/** Its root is a fragment, so Vue itself gives the `<b>` no directives or scope attributes. */
const Part = {
  setup() {
    const instance = getCurrentInstance()
    return () => h(Fragment, [asRoot(instance, h('b')), h('i')])
  },
}

const renderScoped = (template, components) =>
  render('<Owner />', undefined, {
    components: { Part, Owner: { __scopeId: 'data-v-owner', template }, ...components },
  })

test('`vnode.scopeId` is the scope of the component that rendered a part', async () => {
  await renderScoped('<p><Part /></p>')
  expect([$('b'), $('i')].map((element) => element.getAttributeNames())).toEqual([['data-v-owner'], []])
})

test('`instance.subTree.component` finds the wrappers whose root a part is', async () => {
  const Wrapper = { __scopeId: 'data-v-wrapper', render: () => h(Part) }
  await renderScoped('<p><Wrapper /></p>', { Wrapper })
  expect($('b').getAttributeNames().sort()).toEqual(['data-v-owner', 'data-v-wrapper'])
})

test("`vnode.slotScopeIds` of a part in a slot has the attribute for the slot owner's `:slotted()`", async () => {
  const Box = { __scopeId: 'data-v-box', render: ({ $slots }) => h('p', [renderSlot($slots, 'default')]) }
  await renderScoped('<Box><Part /></Box>', { Box })
  expect($('b').getAttributeNames()).toContain('data-v-box-s')
})

test("`vnode.dirs` moves a part's directives to its element, with no warning", async () => {
  const isShown = ref(false)
  await render('<Part v-show="isShown" />', () => ({ isShown }), { components: { Part } })
  expect($('b').style.display).toBe('none')
  isShown.value = true
  await flushPromises()
  expect($('b').style.display).toBe('')
})
