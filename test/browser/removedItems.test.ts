// @module-tag shared
import { describe, test } from 'vitest'
import { accordion, navigationPopup, tabs } from '../helpers/layouts.js'
import * as user from './harness/user.js'

const navigation = (root = '', popup = navigationPopup()) =>
  `<NavigationMenuRoot ${root}><NavigationMenuList>
    <NavigationMenuItem v-for="value in values" :key="value" :value>
      <NavigationMenuTrigger>{{ value }}</NavigationMenuTrigger>
      <NavigationMenuContent><p>Text</p><button>In {{ value }}</button></NavigationMenuContent>
    </NavigationMenuItem>
  </NavigationMenuList>${popup}</NavigationMenuRoot>`

const OPTIONS = { values: 'values', content: '<button>In {{ value }}</button>' }
const inDialog = (markup) =>
  `<DialogRoot default-open><DialogPopup aria-label="Site" class="dialog">${markup}</DialogPopup></DialogRoot>`

const start = (markup, around = (markup) => markup) =>
  user.mount(
    around(`<button>Before</button><div v-if="values">${markup}</div><button>After</button>`),
    () => ({
      values: ref(['a', 'b', 'c']),
    }),
  )

async function enter(value) {
  await user.focusOn(value)
  await user.press('Enter')
  await user.expectShown(`In ${value}`)
  await user.focusOn(`In ${value}`)
}

async function expectFocusWith(values, name) {
  await user.set({ values })
  await user.expectToSettle(() => user.expectFocus(name))
}

describe.each([
  ['a navigation menu', navigation()],
  ['a navigation menu with no popup', navigation('', '<NavigationMenuViewport />')],
  ['an accordion', accordion('', OPTIONS)],
])('in %s', (_, markup) => {
  test('focus goes from a removed item to the next, or else to the one before', async () => {
    await start(markup)
    await enter('b')
    await expectFocusWith(['a', 'c'], 'c')
    await expectFocusWith(['a'], 'a')
  })

  test('focus that is elsewhere stays, and none is moved when the whole is removed', async () => {
    await start(markup)
    await user.focusOn('After')
    await expectFocusWith(['a', 'b'], 'After')
    await enter('b')
    await expectFocusWith(null, 'body')
  })
})

test("focus goes to a neighbour from a navigation menu's popup itself, also in a dialog", async () => {
  await start(navigation(), inDialog)
  await user.expectFocus('Before')
  await enter('b')
  await user.focusOn('#popup')
  await expectFocusWith(['a', 'c'], 'c')
})

test.each(['default-value="b"', 'value="b"'])(
  'focus goes from the panel of a removed tab to a tab: %s',
  async (root) => {
    await start(tabs(root, OPTIONS))
    await user.focusOn('In b')
    await user.set({ values: ['a', 'c'] })
    await user.expectToSettle(() => user.eventually(() => focused().role).toBe('tab'))
  },
)
