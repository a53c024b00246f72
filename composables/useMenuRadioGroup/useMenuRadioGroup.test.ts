import { useMenu, useMenuRadioGroup, useMenuRadioItem } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, nextTick, ref } from 'vue'
import { $, $$, click, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <button v-bind="menu.getTriggerProps()" />
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()">
    <div v-bind="menu.getPopupProps()">
      <ul v-bind="group.getRootProps()"><li v-for="(item, id) in items" v-bind="item.getRootProps({ id })" /></ul>
    </div>
  </div>`

async function start(parameters) {
  let group
  await render(TEMPLATE, () => {
    const menu = useMenu({ defaultOpen: true })
    group = useMenuRadioGroup(parameters)
    const item = (value) => useMenuRadioItem({ value, closeOnClick: false })
    return { menu, group, items: { a: item('a'), b: item('b') } }
  })
  return group
}

const checked = () => $$('[aria-checked=true]').map((item) => item.id)

test('it starts at defaultValue, and checks one item at a time', async () => {
  const { value } = await start({ defaultValue: 'a' })
  expect([value.value, checked()]).toEqual(['a', ['a']])
  await click('#b')
  expect([value.value, checked()]).toEqual(['b', ['b']])
})

test('a writable ref is written to after onValueChange, which hears only of changes', async () => {
  const value = ref('a')
  const seen = []
  await start({ value, onValueChange: (next, { reason }) => seen.push([next, reason, value.value]) })
  await click('#a')
  await click('#b')
  expect([seen, value.value]).toEqual([[['b', 'item-press', 'a']], 'b'])
})

test.each([
  ['a value', 'a'],
  ['a getter', () => 'a'],
  ['a computed', computed(() => 'a')],
])('%s is only asked', async (_, value) => {
  const onValueChange = vi.fn()
  await start({ value, onValueChange })
  await click('#b')
  expect([onValueChange.mock.lastCall[0], checked()]).toEqual(['b', ['a']])
})

test('`disabled` may be a ref, and rootRef gets the group', async () => {
  const [disabled, rootRef] = [ref(true), ref()]
  const group = await start({ disabled, rootRef })
  await click('#b')
  expect([group.disabled.value, checked(), rootRef.value]).toEqual([
    true,
    [],
    $('[role=group][aria-disabled=true]'),
  ])
  disabled.value = false
  await nextTick()
  await click('#b')
  expect([group.disabled.value, checked(), $$('[aria-disabled]')]).toEqual([false, ['b'], []])
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuRadioGroup({ menu: {} })).toThrow(
    'The `menu` of useMenuRadioGroup() must be what useMenu() returned',
  )
})
