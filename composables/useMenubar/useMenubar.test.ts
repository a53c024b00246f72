import { useMenu, useMenubar } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, $$, click, press, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <nav v-bind="menubar.getRootProps()">
    <template v-for="(menu, id) in menus" :key="id">
      <button v-bind="menu.getTriggerProps({ id, ...external })" />
      <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()"><ul v-bind="menu.getPopupProps()" /></div>
    </template>
  </nav>`

async function start(parameters, external) {
  let menubar
  await render(TEMPLATE, () => {
    menubar = useMenubar(parameters)
    return { menubar, menus: { file: useMenu({ menubar }), edit: useMenu({ menubar }) }, external }
  })
  $('#file').focus()
  return menubar
}

async function focusAfter(key) {
  await press(key)
  return document.activeElement.id
}

test('hasSubmenuOpen follows its menus, and rootRef gets the bar', async () => {
  const rootRef = ref()
  const { hasSubmenuOpen } = await start({ rootRef })
  const read = () => [hasSubmenuOpen.value, rootRef.value.hasAttribute('data-has-submenu-open')]
  expect([rootRef.value, ...read()]).toEqual([$('nav[role=menubar]'), false, false])
  await click('#edit')
  expect(read()).toEqual([true, true])
  await press('Escape')
  expect(read()).toEqual([false, false])
})

test('`orientation` and `loop` follow refs and getters', async () => {
  const [orientation, loop] = [ref(), ref(false)]
  await start({ orientation, loop: () => loop.value })
  expect([await focusAfter('ArrowRight'), await focusAfter('ArrowRight')]).toEqual(['edit', 'edit'])
  orientation.value = 'vertical'
  loop.value = true
  await nextTick()
  expect([$('nav').getAttribute('aria-orientation'), await focusAfter('ArrowDown')]).toEqual([
    'vertical',
    'file',
  ])
})

test('`disabled` applies to all of its menus', async () => {
  const { hasSubmenuOpen } = await start({ disabled: true })
  await click('#file')
  expect([hasSubmenuOpen.value, $$('button[aria-disabled=true]').length]).toEqual([false, 2])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in a trigger's listener keeps focus there", async (_, onKeydown) => {
  await start({}, { onKeydown })
  expect(await focusAfter('ArrowRight')).toBe('file')
})

test('misuse names the composable and the fix', () => {
  expect(() => useMenu({ menubar: {} })).toThrow(
    'The `menubar` of useMenu() must be what useMenubar() returned',
  )
})
