import { useBadge } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, $$, render } from '../../test/helpers/render.js'

test('it follows refs and getters', () => {
  const [count, max] = [ref(12), ref()]
  const badge = useBadge({ badgeContent: count, max: () => max.value })
  const read = () => [badge.badgeContent.value, badge.max.value, badge.displayValue.value]
  expect(read()).toEqual([12, 99, 12])
  max.value = 9
  expect(read()).toEqual([12, 9, '9+'])
  count.value = 3
  expect(read()).toEqual([3, 9, 3])
})

test('an invisible badge is hidden from assistive technology, and its root is not', async () => {
  const showZero = ref(false)
  await render('<p v-bind="getRootProps()"><b v-bind="getBadgeProps()" /></p>', () =>
    useBadge({ badgeContent: '0', showZero }),
  )
  expect([$$('[data-invisible]'), $$('[aria-hidden=true]')]).toEqual([[$('p'), $('b')], [$('b')]])
  showZero.value = true
  await nextTick()
  expect($$('[data-invisible], [aria-hidden]')).toEqual([])
})

test("the user's props reach each slot, and rootRef holds the root while it is mounted", async () => {
  const rootRef = ref()
  const wrapper = await render(
    `<p v-bind="getRootProps({ id: 'root' })"><b v-bind="getBadgeProps({ class: 'dot' })" /></p>`,
    () => useBadge({ rootRef }),
  )
  expect([rootRef.value.id, $('b').className]).toEqual(['root', 'dot'])
  wrapper.unmount()
  expect(rootRef.value).toBeNull()
})
