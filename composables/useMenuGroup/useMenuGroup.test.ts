import { flushPromises } from '@vue/test-utils'
import { useMenuGroup } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'

test('it is named by its label only while there is one', async () => {
  const labelled = ref(true)
  await render(
    `<div v-bind="getRootProps()"><b v-if="labelled" v-bind="getLabelProps({ id: 'sort' })" /></div>`,
    () => ({ ...useMenuGroup(), labelled }),
  )
  const name = () => $('[role=group]').getAttribute('aria-labelledby')
  expect([name(), $('b').getAttribute('role')]).toEqual(['sort', 'presentation'])
  labelled.value = false
  await flushPromises()
  expect(name()).toBeNull()
})

test("the user's props reach the root, which rootRef gets", async () => {
  const rootRef = ref()
  await render(
    `<p v-bind="getRootProps({ 'aria-labelledby': 'mine' })"><b v-bind="getLabelProps()" /></p>`,
    () => useMenuGroup({ rootRef }),
  )
  expect(rootRef.value).toBe($('p[role=group]'))
  expect($('p').getAttribute('aria-labelledby')).toBe('mine')
})
