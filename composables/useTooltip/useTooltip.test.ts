import { useTooltip } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, press, render } from '../../test/helpers/render.js'

async function start(parameters) {
  await render(
    `<button v-bind="getTriggerProps()" aria-describedby="own" />
     <div v-if="mounted" v-bind="getPositionerProps()"><p v-bind="getPopupProps()">Hint</p></div>`,
    () => useTooltip(parameters),
  )
  vi.useFakeTimers()
}

const enter = (pointerType = 'mouse') =>
  $('button').dispatchEvent(new PointerEvent('pointerenter', { pointerType }))

async function showsAfter(ms) {
  await vi.advanceTimersByTimeAsync(ms)
  return !!$('p[data-open]')
}

test("it opens after 600 ms, and describes its trigger beside the user's description while open", async () => {
  await start()
  enter()
  expect([await showsAfter(599), await showsAfter(1)]).toEqual([false, true])
  expect([$('p').getAttribute('role'), $('button').getAttribute('aria-describedby')]).toEqual([
    'tooltip',
    `own ${$('p').id}`,
  ])
  vi.useRealTimers()
  await press('Escape')
  expect($('button').getAttribute('aria-describedby')).toBe('own')
})

test('a touch does not open it', async () => {
  await start({ delay: 0 })
  enter('touch')
  expect(await showsAfter(1000)).toBe(false)
})

test('it follows `disabled`, and leaves the element enabled', async () => {
  const disabled = ref(true)
  await start({ delay: 10, disabled })
  enter()
  expect([await showsAfter(1000), $('button').disabled]).toEqual([false, false])
  disabled.value = false
  await showsAfter(0)
  enter()
  expect(await showsAfter(10)).toBe(true)
  disabled.value = true
  expect(await showsAfter(0)).toBe(false)
})
