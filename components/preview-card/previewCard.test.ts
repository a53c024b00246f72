import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'

const card = (root, place = '') => `
  <PreviewCardRoot ${root}><PreviewCardTrigger href="#" />
    <PreviewCardPositioner ${place}><PreviewCardPopup id="popup" /></PreviewCardPositioner>
  </PreviewCardRoot>`

test('it opens 600 ms after the pointer comes to rest, and closes 300 ms after it leaves', async () => {
  const open = ref(false)
  await render(card('v-model:open="open"'), () => ({ open }))
  vi.useFakeTimers()
  const point = (target, type, clientX) =>
    target.dispatchEvent(new PointerEvent(type, { clientX, bubbles: true }))
  const after = async (ms) => (await vi.advanceTimersByTimeAsync(ms), open.value)

  point($('a'), 'pointerenter', 0)
  await after(500)
  point($('a'), 'pointermove', 20)
  expect([await after(599), await after(1)]).toEqual([false, true])
  point(document.body, 'pointermove', 400)
  expect([await after(299), await after(1)]).toEqual([true, false])
})

test.each([
  ['pointerenter', 'pointerleave'],
  ['pointerenter', 'pointerdown'],
  ['focus', 'blur'],
])('the wait that %s starts ends at %s, on every visit', async (start, end) => {
  const open = ref(false)
  await render(card('v-model:open="open"'), () => ({ open }))
  vi.useFakeTimers()
  vi.spyOn($('a'), 'matches').mockImplementation((selector) => selector === ':focus-visible')
  const opensAfter = async (...types) => {
    for (const type of types) $('a').dispatchEvent(new PointerEvent(type))
    await vi.advanceTimersByTimeAsync(600)
    return open.value
  }
  expect([await opensAfter(start, end), await opensAfter(start, end)]).toEqual([false, false])
  expect(await opensAfter(start)).toBe(true)
})

test.each(['align="end"', 'alignment="end"'])('%s sets both attributes', async (place) => {
  await render(card('default-open', `${place} :collision-padding="-1000"`))
  expect({ ...$('#popup').dataset }).toEqual({ open: '', side: 'bottom', align: 'end', alignment: 'end' })
})
