import { expect, test } from 'vitest'
import * as user from '../browser/harness/user.js'

const { click, expectGone, expectShown, run } = user

const mount = (template, setup) => user.mount(template, setup, { library: 'Pinia' })

test("a store that is a composable's result has no state to send, and hydrates", async () => {
  await mount('<div />')
  const states = await run(() => {
    const composables = {
      useMenu: {},
      useContextMenu: {},
      useMenubar: {},
      usePreviewCard: {},
      useList: { items: ['a'] },
      useMenuRadioGroup: {},
      useSwitch: {},
      useButton: {},
      useBadge: {},
    }
    return Object.entries(composables).map(([name, parameters]) => {
      const useStore = defineStore(name, () => Plinth[name](parameters))
      const server = createPinia()
      useStore(server)
      pinia.state.value[name] = JSON.parse(JSON.stringify(server.state.value[name]))
      return useStore(pinia).$state
    })
  })
  expect(states).toEqual(Array(9).fill({}))
})

test('a menu in a store outlasts the first component to use it', async () => {
  await mount(
    '<KeepAlive><component v-if="shown" :is="First" /></KeepAlive><component :is="Header" />',
    () => {
      const useStore = defineStore('menu', () => Plinth.useMenu())
      const setup = () => ({ menu: useStore(), log })
      return {
        shown: ref(true),
        First: Vue.markRaw({ setup, template: '<p>{{ menu.open }}</p>' }),
        Header: Vue.markRaw({
          setup,
          template: `
            <MenuRoot :handle="menu">
              <MenuTrigger id="trigger">Edit</MenuTrigger>
              <MenuPositioner><MenuPopup id="popup"><MenuItem>Cut</MenuItem></MenuPopup></MenuPositioner>
            </MenuRoot>`,
        }),
      }
    },
  )
  await click('#trigger')
  await expectShown('true')
  await user.set({ shown: false })
  await user.expectStill(() => expectShown('#popup'), 50)
  await click('Cut')
  await expectGone('#popup')
})

test('it closes when the page that shows it is put away', async () => {
  await mount('<KeepAlive><component v-if="shown" :is="Page" /></KeepAlive>', () => {
    const useStore = defineStore('menu', () => Plinth.useMenu({ modal: true }))
    return {
      shown: ref(true),
      Page: Vue.markRaw({
        setup: () => ({ menu: useStore() }),
        template: `
          <button id="trigger" v-bind="menu.getTriggerProps()">Edit</button>
          <Teleport v-if="menu.mounted" :to="menu.container">
            <div v-bind="menu.getPositionerProps()"><div id="popup" v-bind="menu.getPopupProps()">Text</div></div>
          </Teleport>`,
      }),
    }
  })
  await click('#trigger')
  await expectShown('#popup')
  await user.set({ shown: false })
  await expectGone('#popup')
  expect(await run(() => isLocked())).toBe(false)
})
