// @module-tag slider
// @module-tag scroll-area
// @module-tag toast
import { describe, expect, test } from 'vitest'
import { slider } from '../helpers/controls.js'
import { scrollArea } from '../helpers/layouts.js'
import { toaster } from './harness/markup.js'
import * as user from './harness/user.js'

const { down, eventually, expectLog, expectToSettle, mount, moveTo, run, up } = user

const REPORT = 'v-model="value" @value-committed="log.push($event)"'
const mountSlider = (markup = slider(REPORT), options = {}) =>
  mount(markup, () => ({ value: ref(50), pressed: ref(false) }), options)
const expectValue = (value) => expectToSettle(() => eventually(() => state.value).toBe(value))

async function onTrack(percent) {
  const { left, top, width, height } = await user.box('#track')
  return { x: left + (width * percent) / 100, y: top + height / 2 }
}

describe('a slider', () => {
  test('is not dragged after a right click', async () => {
    await mountSlider()
    await user.click('#thumb1', 'right')
    await moveTo(await onTrack(80), 2)
    await expectValue(50)
  })

  test('stops when the main button is released, though another is still down', async () => {
    await mountSlider()
    await moveTo('#thumb1')
    await down()
    await moveTo(await onTrack(60), 2)
    await down('right')
    await up()
    await moveTo(await onTrack(90), 2)
    await up('right')
    await expectValue(60)
    await expectLog(60)
  })

  test('in an iframe stops when the button is released outside that', async () => {
    await mountSlider(undefined, { host: 'iframe' })
    await moveTo('#thumb1')
    await down()
    await moveTo({ x: 890, y: 690 }, 3)
    await up()
    await moveTo(await onTrack(10), 3)
    await expectValue(100)
    await expectLog(100)
  })

  test(
    'is dragged over an iframe, though the press removed the pressed element',
    { tags: 'engine' },
    async () => {
      await mountSlider(
        `<SliderRoot ${REPORT}><SliderControl id="control"><SliderTrack id="track"><SliderThumb id="thumb1" class="thumb">
        <div v-if="!pressed" style="height: 100%" @pointerdown="pressed = true" />
      </SliderThumb></SliderTrack></SliderControl></SliderRoot>
      <iframe id="frame" style="margin-top: 40px; width: 400px" />`,
      )
      const [{ x }, { top }] = [await onTrack(80), await user.box('#frame')]
      await moveTo('#thumb1')
      await down()
      await moveTo({ x, y: top + 40 }, 4)
      await up()
      await expectLog(80)
    },
  )
})

test('a scrollbar stops dragging after a release that the page did not hear', async () => {
  await user.css('#area { width: 200px; height: 200px } #viewport { height: 100% } #y { width: 10px }')
  await mount(scrollArea('<div style="height: 800px" />'))
  await eventually(() => find('#thumb-y')?.offsetHeight).toBe(50)
  await run(() => addEventListener('pointerup', (event) => event.stopImmediatePropagation(), true))
  const expectTop = (top) => expectToSettle(() => eventually(() => find('#viewport').scrollTop).toBe(top))

  await user.swipe('#thumb-y', { y: 40 })
  await expectTop(160)
  await moveTo('#y', 3)
  await expectTop(160)
  expect(await run(() => find('#viewport').style.scrollSnapType)).toBe('')
})

test('a toast that is released outside the window closes', async () => {
  await mount(toaster(), () => ({ toasts: Plinth.createToastManager() }))
  await run(() => void state.toasts.add({ id: 'a', title: 'Toast a', timeout: 0 }))
  await user.swipe('Toast a', { x: 400 })
  await user.expectGone('#a')
})
