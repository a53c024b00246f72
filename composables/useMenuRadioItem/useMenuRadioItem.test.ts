import { useMenu, useMenuRadioGroup, useMenuRadioItem } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <button v-bind="menu.getTriggerProps()" />
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()">
    <div v-bind="menu.getPopupProps()"><ul v-bind="group.getRootProps()"><li v-bind="item.getRootProps(external)" /></ul></div>
  </div>`

async function start(parameters, external, value) {
  let menu, group, item
  await render(TEMPLATE, () => {
    menu = useMenu({ defaultOpen: true })
    group = useMenuRadioGroup({ menu, value })
    // The nearest group, which `group` must win over.
    useMenuRadioGroup()
    item = useMenuRadioItem({ group, ...parameters })
    return { menu, group, item, external }
  })
  return { menu, group, ...item }
}

test('a click gives its value to the group that it was given, and closes the menu', async () => {
  const rootRef = ref()
  const { menu, group, checked } = await start({ value: 'a', rootRef })
  expect(rootRef.value).toBe($('li[role=menuitemradio][aria-checked=false]'))
  await click('li')
  expect([group.value.value, checked.value, menu.open.value]).toEqual(['a', true, false])
})

test('`checked` follows its value', async () => {
  const value = ref('a')
  const { checked } = await start({ value }, {}, 'b')
  expect(checked.value).toBe(false)
  value.value = 'b'
  expect(checked.value).toBe(true)
})

test('defaultChecked holds only while the group has no value', async () => {
  const chosen = ref()
  const { checked } = await start({ value: 'a', defaultChecked: true }, {}, chosen)
  expect(checked.value).toBe(true)
  chosen.value = 'b'
  expect(checked.value).toBe(false)
})

test("onCheckedChange comes after the user's listener, and can cancel", async () => {
  const seen = []
  function onCheckedChange(next, details) {
    seen.push([next, details.reason])
    details.cancel()
  }
  const { group } = await start({ value: 'a', onCheckedChange }, { onClick: () => seen.push('click') })
  await click('li')
  expect([seen, group.value.value]).toEqual([['click', [true, 'item-press']], undefined])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener leaves it unchecked and the menu open", async (_, onClick) => {
  const { menu, checked } = await start({ value: 'a' }, { onClick })
  await click('li')
  expect([checked.value, menu.open.value]).toEqual([false, true])
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuRadioItem()).toThrow(
    'useMenuRadioItem() found no group: call it below useMenuRadioGroup() or its component, or pass `group`',
  )
  expect(() => useMenuRadioItem({ group: {} })).toThrow(
    'The `group` of useMenuRadioItem() must be what useMenuRadioGroup() returned',
  )
})
