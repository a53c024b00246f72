import { flushPromises } from '@vue/test-utils'
import { useContextMenu } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, $$, click, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <p v-bind="getTriggerProps(external)" />
  <div v-if="mounted" v-bind="getPositionerProps()"><ul v-bind="getPopupProps()"><li v-bind="getItemProps()" /></ul></div>`

async function start(parameters, external) {
  let menu
  await render(TEMPLATE, () => ({ ...(menu = useContextMenu(parameters)), external }))
  return menu
}

/** Tells whether the browser would show its own menu. */
async function rightClick() {
  const isLeftToBrowser = $('p').dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true }),
  )
  await flushPromises()
  return isLeftToBrowser
}

test('a right click opens it and an item closes it, through a writable ref', async () => {
  const open = ref(false)
  const seen = []
  await start({ open, onOpenChange: (next, { reason, event }) => seen.push([next, reason, event.type]) })
  await click('p')
  expect([await rightClick(), open.value, $('p').dataset.popupOpen]).toEqual([false, true, ''])
  await click('li')
  expect(open.value).toBe(false)
  expect(seen).toEqual([
    [true, 'trigger-press', 'contextmenu'],
    [false, 'item-press', 'click'],
  ])
})

test('while it is disabled, the browser shows its own menu', async () => {
  const disabled = ref(true)
  const { open } = await start({ disabled: () => disabled.value })
  expect([await rightClick(), open.value]).toEqual([true, false])
  disabled.value = false
  await nextTick()
  expect([await rightClick(), open.value]).toEqual([false, true])
})

test('openAt only asks a getter', async () => {
  const seen = []
  const { openAt } = await start({
    open: () => false,
    onOpenChange: (next, { reason }) => seen.push([next, reason]),
  })
  openAt({ x: 10, y: 20 })
  await flushPromises()
  expect([seen, $('ul')]).toEqual([[[true, 'imperative-action']], null])
})

test('slot refs get their elements, and the area does not name the popup', async () => {
  const [triggerRef, popupRef] = [ref(), ref()]
  await start({ triggerRef, popupRef })
  await rightClick()
  expect([triggerRef.value, popupRef.value]).toEqual([$('p'), $('[role=menu]')])
  expect($$('[aria-labelledby], [aria-haspopup]')).toEqual([])
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener leaves the click to the browser", async (_, onContextmenu) => {
  const { open } = await start({}, { onContextmenu })
  expect([await rightClick(), open.value]).toEqual([true, false])
})
