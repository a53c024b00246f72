import { flushPromises } from '@vue/test-utils'
import { useDrawer, useDrawerProvider } from 'plinth-vue'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { $$, render } from '../../test/helpers/render.js'

test('it is active until the last of its drawers has closed or gone', async () => {
  const state = reactive({ own: true, part: true })
  let provider
  await render(
    `<i v-bind="provider.getIndentBackgroundProps()" /><b v-bind="provider.getIndentProps()" />
     <section v-bind="drawer.getPopupProps()" aria-label="Own" />
     <DrawerRoot v-if="state.part" open><DrawerPopup aria-label="Part" /></DrawerRoot>`,
    () => ({
      state,
      provider: (provider = useDrawerProvider()),
      drawer: useDrawer({ provider, open: () => state.own }),
    }),
  )
  const seen = () => [provider.active.value, $$('[data-active]').length, $$('[data-inactive]').length]
  state.own = false
  await flushPromises()
  expect(seen()).toEqual([true, 2, 0])
  state.part = false
  await flushPromises()
  expect(seen()).toEqual([false, 0, 2])
})

test('something else is refused as a provider', () => {
  expect(() => useDrawer({ provider: {} })).toThrow(/`provider` of useDrawer\(\).*useDrawerProvider/)
})
