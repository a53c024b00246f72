import { describe, expect, test } from 'vitest'
import { literal, slider } from '../helpers/controls.js'
import * as user from './harness/user.js'

const { box, click, down, eventually, expectLog, mount, moveTo, press, run, up } = user
const ENGINE = { tags: ['engine'] }

/** The track is 200 px long, so a value is two pixels. */
async function start(value, root = '', around = '') {
  const thumbs = [value].flat().length
  await mount(
    `<form id="form" ${around}>${slider(`name="it" v-model="value" @value-committed="log.push($event)" ${root}`, thumbs)}</form>
    <div style="height: 2000px" />`,
    `() => ({ value: ref(${literal(value)}) })`,
  )
}

async function at(percent) {
  const { left, top, width, height } = await box('#track')
  return { x: left + (width * percent) / 100, y: top + height / 2 }
}

async function drag(from, ...percents) {
  await moveTo(from)
  await down()
  for (const percent of percents) await moveTo(await at(percent), 3)
  await up()
}

const expectValue = (value) => user.expectToSettle(() => eventually(() => state.value).toEqual(value))
const middleOf = async (target) =>
  (({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))(await box(target))

describe('a pointer', () => {
  test(
    'that grabs a thumb by its edge does not move it, and commits once, far past the end',
    ENGINE,
    async () => {
      await start(50)
      await moveTo(await at(54))
      await down()
      await expectValue(50)
      await moveTo(await at(64), 2)
      await expectValue(60)
      await user.expectAttribute('#control', 'data-dragging').toBe('')
      await moveTo({ x: 800, y: 400 }, 2)
      await up()
      await moveTo(await at(10))
      await click({ x: 700, y: 400 })
      await expectLog(100)
    },
  )

  test('that presses the track brings the nearest thumb, and focuses it', async () => {
    await start(
      [20, 80],
      '@value-change="(_, { reason, activeThumbIndex }) => log.push(reason, activeThumbIndex)"',
    )
    await click(await at(60))
    await press('ArrowRight')
    await expectLog('track-press', 1, [20, 60], 'keyboard', 1, [20, 61])
  })

  test('hides the focus ring and a key shows it, with no blur', ENGINE, async () => {
    await start(50, '', `@focusout="log.push('left')"`)
    const expectRing = () => eventually(() => [focused().type, focused().matches(':focus-visible')])
    await press('Tab', 'ArrowRight')
    await expectRing().toEqual(['range', true])
    await click('#thumb1')
    await expectRing().toEqual(['range', false])
    await press('ArrowRight')
    await expectRing().toEqual(['range', true])
    await click(await at(80))
    await expectRing().toEqual(['range', false])
    await expectLog(51, 52, 80)
  })

  test('that changes nothing commits nothing', async () => {
    await start(50)
    await click('#thumb1')
    await drag('#thumb1', 70, 50)
    await expectLog()
  })

  test.each([
    ['push', [30, 80]],
    ['swap', [30, 40]],
    ['none', [30, 40]],
  ])('with collisions that %s, a thumb that goes far and comes back leaves %s', async (collision, values) => {
    await start([20, 40], `thumb-collision-behavior="${collision}" :min-steps-between-values="10"`)
    await drag('#thumb1', 70, 30)
    await expectValue(values)
  })

  test('takes focus along when it swaps two thumbs', async () => {
    await start([20, 40], 'thumb-collision-behavior="swap"')
    await drag('#thumb1', 70)
    await press('ArrowRight')
    await expectValue([40, 71])
  })

  test.each([
    [[100, 100], 60, [60, 100]],
    [[0, 0], 60, [0, 60]],
    [[50, 50], 20, [20, 50]],
  ])('parts thumbs at %s by the way that it goes', async (values, to, expected) => {
    await start(values, 'thumb-collision-behavior="none"')
    await drag(await at(values[0]), to)
    await expectValue(expected)
  })

  test('finds a thumb that stays within the track under it', async () => {
    await start(0, 'thumb-alignment="edge"')
    expect((await box('#thumb1')).left).toBe((await box('#track')).left)
    await click(await at(77))
    await expectValue(80)
    expect(await middleOf('#thumb1')).toEqual(await at(77))
  })
})

describe('direction', () => {
  test(
    'from right to left, as the page comes to be, places, pointers and keys are mirrored',
    ENGINE,
    async () => {
      await start(25)
      await run(() => (document.dir = 'rtl'))
      await expect.poll(() => middleOf('#thumb1')).toEqual(await at(75))
      expect((await box('#fill')).right).toBe((await box('#track')).right)
      await click(await at(40))
      await press('ArrowLeft', 'ArrowUp', 'ArrowLeft', 'ArrowRight')
      await expectValue(62)
    },
  )

  test('a vertical slider grows upwards', ENGINE, async () => {
    await start(25, 'orientation="vertical"')
    const { left, bottom } = await box('#track')
    expect(await middleOf('#thumb1')).toEqual({ x: left + 2, y: bottom - 50 })
    expect((await box('#fill')).bottom).toBe(bottom)
    await click({ x: left + 2, y: bottom - 160 })
    await press('ArrowUp')
    await expectValue(81)
  })
})

describe('keys', () => {
  test('give exact values from a minimum of 0.05, which the browser finds valid', ENGINE, async () => {
    await start(0.05, ':min="0.05" :max="1" :step="0.1"')
    await press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'End', 'ArrowLeft')
    await expectLog(0.15, 0.25, 0.35, 0.95, 0.85)
    expect(await run(() => [find('#form').checkValidity(), new FormData(find('#form')).get('it')])).toEqual([
      true,
      '0.85',
    ])
  })

  test('take large steps, and stop at the next thumb', async () => {
    await start([20, 60], ':min-steps-between-values="5"')
    await press('Tab', 'PageUp', 'Shift+ArrowLeft', 'End', 'ArrowRight', 'Tab', 'Home', 'End')
    await expectLog([30, 60], [20, 60], [55, 60], [55, 100])
  })
})

describe('a finger', () => {
  test('that scrolls from it changes nothing', async () => {
    await start(10)
    await user.swipe('#control', { y: -80 }, { by: 'touch', pace: 16 })
    await eventually(() => scrollY).toBeGreaterThan(0)
    await expectValue(10)
    await expectLog()
  })

  test('that taps or drags along it commits once each', async () => {
    await start(10)
    await user.tap(await at(30))
    await expectLog(30)
    await user.swipe('#thumb1', { x: 80 }, { by: 'touch' })
    await expectLog(30, 70)
  })

  test('that drags it in a drawer does not swipe that away', async () => {
    await mount(`<DrawerRoot default-open swipe-direction="right" @open-change="log.push('close')">
      <DrawerPopup class="dialog" aria-label="Volume">${slider('@value-committed="log.push($event)"')}</DrawerPopup></DrawerRoot>`)
    await user.swipe('#thumb1', { x: 160 }, { by: 'touch', pace: 16 })
    await expectLog(80)
  })
})

test('its value goes on showing after a reset', ENGINE, async () => {
  await mount(
    `<form id="form"><SliderRoot :default-value="5"><SliderValue id="value" /><SliderThumb /></SliderRoot></form>`,
  )
  await press('Tab', 'End')
  await run(() => find('#form').reset())
  await press('ArrowUp')
  await eventually(() => find('#value').textContent).toBe('6')
})

test("Chromium's accessibility tree has each slider's orientation", async () => {
  await mount(slider('orientation="vertical" aria-label="Up"') + slider('aria-label="Across"'))
  const { nodes } = await user.chromium().cdp.send('Accessibility.getFullAXTree')
  const orientations = nodes
    .filter(({ role }) => role?.value === 'slider')
    .map(({ properties }) => properties.find(({ name }) => name === 'orientation').value.value)
  expect(orientations).toEqual(['vertical', 'horizontal'])
})
