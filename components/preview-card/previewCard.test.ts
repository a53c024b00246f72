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

test.each(['align="end"', 'alignment="end"'])('%s sets both attributes', async (place) => {
  await render(card('default-open', `${place} :collision-padding="-1000"`))
  expect({ ...$('#popup').dataset }).toEqual({ open: '', side: 'bottom', align: 'end', alignment: 'end' })
})
