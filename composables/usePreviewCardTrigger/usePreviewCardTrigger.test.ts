import { usePreviewCard, usePreviewCardTrigger } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, $$, render } from '../../test/helpers/render.js'

const TEMPLATE = `
  <a href="#" v-bind="card.getTriggerProps()" />
  <a id="own" href="#" v-bind="trigger.getRootProps(external)" />
  <div v-if="card.mounted.value" v-bind="card.getPositionerProps()"><p v-bind="card.getPopupProps()" /></div>`

async function start(parameters, external) {
  let card, trigger
  await render(TEMPLATE, () => ({
    card: (card = usePreviewCard()),
    trigger: (trigger = usePreviewCardTrigger(parameters)),
    external,
  }))
  vi.useFakeTimers()
  return { card, ...trigger }
}

async function hover(selector) {
  $(selector).dispatchEvent(new PointerEvent('pointerenter'))
  await vi.advanceTimersByTimeAsync(600)
}

test('it opens the nearest card with its payload, and keeps that current', async () => {
  const payload = ref('one')
  const { card, open } = await start({ payload })
  await hover('#own')
  expect([open.value, card.payload.value, $$('[data-popup-open]')]).toEqual([true, 'one', [$('#own')]])
  payload.value = 'two'
  await nextTick()
  expect(card.payload.value).toBe('two')
})

test('`open` is false while another link has the card open', async () => {
  const { card, open } = await start()
  await hover('a')
  expect([card.open.value, open.value]).toEqual([true, false])
})

test('`disabled` may be a getter', async () => {
  const off = ref(true)
  const { card, disabled } = await start({ disabled: () => off.value })
  await hover('#own')
  expect([disabled.value, card.open.value]).toEqual([true, false])
  off.value = false
  await nextTick()
  await hover('#own')
  expect([disabled.value, card.open.value]).toEqual([false, true])
})

test('rootRef gets the link', async () => {
  const rootRef = ref()
  await start({ rootRef })
  expect(rootRef.value).toBe($('#own'))
})

test.each([
  ['preventBaseUIHandler()', (event) => event.preventBaseUIHandler()],
  ['defaultMuiPrevented', (event) => (event.defaultMuiPrevented = true)],
])("%s in the user's listener keeps the card closed", async (_, onPointerenter) => {
  const { card } = await start({}, { onPointerenter })
  await hover('#own')
  expect(card.open.value).toBe(false)
})

test('misuse names the composable and the fix', () => {
  expect(() => usePreviewCardTrigger()).toThrow(
    'usePreviewCardTrigger() found no card: call it below usePreviewCard() or its component, or pass `card`',
  )
  expect(() => usePreviewCardTrigger({ card: {} })).toThrow(
    'The `card` of usePreviewCardTrigger() must be what usePreviewCard() returned',
  )
})
