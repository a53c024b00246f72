import { useTooltip, useTooltipProvider } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { $, render } from '../../test/helpers/render.js'

async function start(parameters) {
  let state
  await render(
    `<template v-for="(tooltip, index) in tooltips">
       <button :id="'trigger' + index" v-bind="tooltip.getTriggerProps()" />
       <p v-if="tooltip.mounted.value" v-bind="tooltip.getPopupProps()" />
     </template>`,
    () => (state = { provider: useTooltipProvider(parameters), tooltips: [useTooltip(), useTooltip()] }),
  )
  vi.useFakeTimers()

  async function openAfter(index, ms) {
    $(`#trigger${index}`).dispatchEvent(new PointerEvent('pointerenter'))
    await vi.advanceTimersByTimeAsync(ms)
    return state.tooltips.map(({ open }) => open.value)
  }
  return { ...state, openAfter }
}

test('the first waits for its delay, and the next takes its place at once', async () => {
  const { provider, openAfter } = await start({ delay: 50 })
  expect([await openAfter(0, 49), provider.active.value]).toEqual([[false, false], false])
  await vi.advanceTimersByTimeAsync(1)
  expect([await openAfter(1, 0), provider.active.value]).toEqual([[false, true], true])
})

test.each([
  [199, true],
  [201, false],
])('%i ms after one has closed, opening at once is %s', async (ms, expected) => {
  const { tooltips, openAfter } = await start({ delay: 50, timeout: 200 })
  await openAfter(0, 50)
  tooltips[0].close()
  await vi.advanceTimersByTimeAsync(ms)
  expect(await openAfter(1, 0)).toEqual([false, expected])
})

test('something else is refused as a provider', () => {
  expect(() => useTooltip({ provider: {} })).toThrow(/`provider` of useTooltip\(\).*useTooltipProvider/)
})
