import { useMenu, useMenuTrigger } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, $$, click, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <button v-bind="menu.getTriggerProps()" />
  <button id="own" v-bind="trigger.getRootProps(external)" />
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()"><ul v-bind="menu.getPopupProps()" /></div>`

async function start(parameters, external) {
  let menu, trigger
  await render(TEMPLATE, () => {
    menu = useMenu()
    // The nearest menu, which `menu` must win over.
    useMenu()
    trigger = useMenuTrigger({ menu, ...parameters })
    return { menu, trigger, external }
  })
  return { menu, ...trigger }
}

test('`open` tells whether this trigger has the menu open', async () => {
  const { menu, open } = await start({ payload: () => 7 })
  await click('button')
  expect([menu.open.value, open.value]).toEqual([true, false])
  await click('#own')
  expect([menu.open.value, open.value, menu.payload.value]).toEqual([true, true, 7])
  await click('#own')
  expect([menu.open.value, open.value]).toEqual([false, false])
})

test('`disabled` may be a ref, and is for this trigger alone', async () => {
  const disabled = ref(true)
  const trigger = await start({ disabled })
  expect([trigger.disabled.value, $$(':disabled')]).toEqual([true, [$('#own')]])
  disabled.value = false
  await nextTick()
  expect([trigger.disabled.value, $$(':disabled')]).toEqual([false, []])
})

test('rootRef gets the trigger', async () => {
  const rootRef = ref()
  await start({ rootRef })
  expect(rootRef.value).toBe($('#own[aria-haspopup=menu]'))
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener keeps the menu closed", async (_, onClick) => {
  const { menu } = await start({}, { onClick })
  await click('#own')
  expect(menu.open.value).toBe(false)
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenuTrigger()).toThrow(
    'useMenuTrigger() found no menu: call it below useMenu() or its component, or pass `menu`',
  )
  expect(() => useMenuTrigger({ menu: {} })).toThrow(
    'The `menu` of useMenuTrigger() must be what useMenu() returned',
  )
})
