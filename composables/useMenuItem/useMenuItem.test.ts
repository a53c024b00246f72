import { useMenu, useMenuItem } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, click, press, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <button v-bind="menu.getTriggerProps()" />
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()">
    <ul v-bind="menu.getPopupProps()"><li v-bind="menu.getItemProps({ value: 'first' })" /><li id="own" v-bind="item.getRootProps(external)" /></ul>
  </div>`

async function start(parameters, external) {
  let menu, item
  await render(TEMPLATE, () => ({
    menu: (menu = useMenu()),
    item: (item = useMenuItem(parameters)),
    external,
  }))
  await click('button')
  return { menu, ...item }
}

test('the keys reach it and press it, and rootRef gets it', async () => {
  const [rootRef, onClick] = [ref(), vi.fn()]
  const { menu, highlighted } = await start({ value: 'own', rootRef }, { onClick })
  expect([highlighted.value, rootRef.value]).toEqual([false, $('#own[role=menuitem]')])
  await press('ArrowDown')
  expect([highlighted.value, menu.highlightedValue.value]).toEqual([true, 'own'])
  await press('Enter')
  expect([onClick.mock.calls.length, menu.open.value]).toEqual([1, false])
})

test('it follows refs and getters', async () => {
  const [disabled, closes, onClick] = [ref(true), ref(false), vi.fn()]
  const item = await start({ disabled, closeOnClick: () => closes.value }, { onClick })
  async function pick() {
    await nextTick()
    await click('#own')
    return [item.disabled.value, onClick.mock.calls.length, item.menu.open.value]
  }
  expect(await pick()).toEqual([true, 0, true])
  disabled.value = false
  expect(await pick()).toEqual([false, 1, true])
  closes.value = true
  expect(await pick()).toEqual([false, 2, false])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener keeps the menu open", async (_, onClick) => {
  const { menu } = await start({}, { onClick })
  await click('#own')
  expect(menu.open.value).toBe(true)
})

test('`menu` wins over the nearest', async () => {
  await render(TEMPLATE, () => {
    const menu = useMenu({ defaultOpen: true })
    useMenu()
    return { menu, item: useMenuItem({ menu }), external: {} }
  })
  await click('#own')
  expect($('ul')).toBeNull()
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuItem({ menu: {} })).toThrow(
    'The `menu` of useMenuItem() must be what useMenu() returned',
  )
})
