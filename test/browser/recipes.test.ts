// @module-tag menu
// @module-tag engine
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { beforeAll, beforeEach, describe, test } from 'vitest'
import * as user from './harness/user.js'

const { click, down, eventually, expectFocus, expectGone, expectShown, moveTo, press, run, up } = user

/** Builds a demo against the test page's Vue and Plinth, so that what is tested is the file that users copy. */
async function buildDemo(entry) {
  const globals = { vue: 'Vue', 'plinth-vue': 'Plinth', 'plinth-vue/menu': 'Plinth.Menu' }
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    build: {
      write: false,
      lib: { entry, name: 'Demo', formats: ['iife'] },
      rolldownOptions: { external: Object.keys(globals), output: { globals } },
    },
  })
  return async () => {
    await user.css(output.find(({ type }) => type === 'asset').source)
    await run(`() => { ${output[0].code}; window.Demo = Demo }`)
    await user.mount('<component :is="Demo" />', () => ({ Demo: window.Demo }))
  }
}

describe('a menu in rows that can be clicked', () => {
  let mountDemo
  beforeAll(async () => {
    mountDemo = await buildDemo('playground/demos/recipes/RowMenu.vue')
  })
  beforeEach(() => mountDemo())

  // Every row has these texts. A step finds those of the first row.
  const TRIGGER = '⋯'
  const ITEM = 'Mark as sent'

  const expectStatus = (text) =>
    user.expectToSettle(() => eventually(() => all('[role=status]')[0].textContent.trim()).toBe(text))
  const expectNoRowOpened = () => expectStatus('No order is open')

  async function expectItemRanAlone() {
    await expectGone('Open')
    await eventually(() => all('td')[1].textContent).toBe('Sent')
    await expectNoRowOpened()
  }

  async function dragFromTrigger(target) {
    await moveTo(TRIGGER)
    await down()
    await expectShown(ITEM)
    await moveTo(target, 4)
    await up()
  }

  test('a row opens by a click, and by a key on its name', async () => {
    await click('Sent')
    await expectStatus('Opened Slate steps')
    await user.focusOn('Marble plinth')
    await press('Enter')
    await expectStatus('Opened Marble plinth')
  })

  test('a click on the trigger and on an item opens no row', async () => {
    await click(TRIGGER)
    await expectShown(ITEM)
    await click(ITEM)
    await expectItemRanAlone()
  })

  test.each(['Enter', ' '])('nor does the key %j', async (key) => {
    await user.focusOn(TRIGGER)
    await press(key)
    await expectFocus(ITEM)
    await press(key)
    await expectItemRanAlone()
  })

  test.runIf(user.engine === 'chromium')('nor does a tap', async () => {
    await user.tap(TRIGGER)
    await expectShown(ITEM)
    await user.tap(ITEM)
    await expectItemRanAlone()
  })

  test('nor does a drag from the trigger to an item', async () => {
    await dragFromTrigger(ITEM)
    await expectItemRanAlone()
  })

  test('nor does a press that slips from the trigger onto its row', async () => {
    await dragFromTrigger('Marble plinth')
    await expectGone(ITEM)
    await expectNoRowOpened()
  })

  test.each([TRIGGER, 'Granite bench'])(
    'a press on %s only closes the menu, and the next opens a row',
    async (target) => {
      await click(TRIGGER)
      await expectShown(ITEM)
      await click(target)
      await expectGone(ITEM)
      await expectNoRowOpened()
      await click('Granite bench')
      await expectStatus('Opened Granite bench')
    },
  )
})
