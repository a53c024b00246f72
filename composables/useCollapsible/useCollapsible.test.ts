import { flushPromises } from '@vue/test-utils'
import { useCollapsible } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { collapsible } from '../../test/helpers/layouts.js'
import { $, click, render } from '../../test/helpers/render.js'

test('it needs none of our components, and links its trigger to a panel that is there', async () => {
  const open = ref(false)
  let api
  await render(
    `<div v-bind="getRootProps()"><button v-bind="getTriggerProps()" /><p v-if="mounted" v-bind="getPanelProps({ id: 'own' })" /></div>`,
    () => (api = useCollapsible({ open })),
  )
  const read = () => [
    open.value,
    ...['aria-expanded', 'aria-controls'].map((name) => $('button').getAttribute(name)),
    !!$('p'),
  ]
  expect(read()).toEqual([false, 'false', null, false])
  await click('button')
  expect(read()).toEqual([true, 'true', 'own', true])
  api.setOpen(false)
  await flushPromises()
  expect(read()).toEqual([false, 'false', null, false])
})

test('a change can be cancelled, and its owner can refuse one', async () => {
  const changed = vi.fn((_, { cancel }) => cancel())
  await render(collapsible('@open-change="changed"') + collapsible(':open="false"'), () => ({ changed }))
  for (const trigger of document.querySelectorAll('button')) await click(trigger)
  expect([$('.panel'), changed.mock.calls]).toEqual([
    null,
    [[true, expect.objectContaining({ reason: 'trigger-press' })]],
  ])
})

test('a disabled trigger keeps its tab stop, and does nothing', async () => {
  await render(collapsible('disabled'))
  await click('button')
  expect([
    $('.panel'),
    $('button').tabIndex,
    $('button').disabled,
    $('button').getAttribute('aria-disabled'),
  ]).toEqual([null, 0, false, 'true'])
})

test('one that opens and closes within a tick is never rendered', async () => {
  const [open, mounted] = [ref(false), vi.fn()]
  await render(`<p v-if="mounted" v-bind="getPanelProps()" @vue:mounted="note" />`, () => ({
    ...useCollapsible({ open }),
    note: mounted,
  }))
  open.value = true
  open.value = false
  await flushPromises()
  expect(mounted).not.toHaveBeenCalled()
})
