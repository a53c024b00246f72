import { useMenu, useMenuCheckboxItem } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { computed, nextTick, ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <button v-bind="menu.getTriggerProps()" />
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()">
    <ul v-bind="menu.getPopupProps()"><li v-bind="item.getRootProps(external)"><i v-bind="item.getIndicatorProps()" /></li></ul>
  </div>`

async function start(parameters, external) {
  let menu, item
  await render(TEMPLATE, () => ({
    menu: (menu = useMenu()),
    item: (item = useMenuCheckboxItem(parameters)),
    external,
  }))
  await click('button')
  return { menu, ...item }
}

test('it starts at defaultChecked, and a click flips it and closes the menu', async () => {
  const rootRef = ref()
  const { menu, checked } = await start({ defaultChecked: true, rootRef })
  expect(rootRef.value).toBe($('li[role=menuitemcheckbox][aria-checked=true]'))
  await click('li')
  expect([checked.value, menu.open.value]).toEqual([false, false])
})

test("a writable ref is written to, after the user's listener and onCheckedChange", async () => {
  const checked = ref(false)
  const seen = []
  await start(
    { checked, onCheckedChange: (next, { reason }) => seen.push([next, reason, checked.value]) },
    { onClick: () => seen.push('click') },
  )
  await click('li')
  expect([seen, checked.value]).toEqual([['click', [true, 'item-press', false]], true])
})

test.each([
  ['a value', false],
  ['a getter', () => false],
  ['a computed', computed(() => false)],
])('%s is only asked', async (_, checked) => {
  const onCheckedChange = vi.fn()
  await start({ checked, onCheckedChange, closeOnClick: false })
  await click('li')
  expect([onCheckedChange.mock.calls.length, $('li').getAttribute('aria-checked')]).toEqual([1, 'false'])
})

test("the indicator shows the item's state, and is hidden from assistive technology", async () => {
  const disabled = ref(false)
  await start({ disabled, closeOnClick: () => false })
  expect({ ...$('i[aria-hidden=true]').dataset }).toEqual({ unchecked: '', highlighted: '' })
  await click('li')
  disabled.value = true
  await nextTick()
  expect({ ...$('i').dataset }).toEqual({ checked: '', highlighted: '', disabled: '' })
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener leaves it unchecked and the menu open", async (_, onClick) => {
  const { menu, checked } = await start({}, { onClick })
  await click('li')
  expect([checked.value, menu.open.value]).toEqual([false, true])
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuCheckboxItem()).toThrow(
    'useMenuCheckboxItem() found no menu: call it below useMenu() or its component, or pass `menu`',
  )
  expect(() => useMenuCheckboxItem({ menu: {} })).toThrow(
    'The `menu` of useMenuCheckboxItem() must be what useMenu() returned',
  )
})
