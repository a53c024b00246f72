import { describe, expect, test } from 'vitest'
import { select } from '../helpers/controls.js'
import * as picker from './harness/pickers.js'
import * as user from './harness/user.js'

const { control, expectActive, expectClosed, expectOnControl, expectOpen, expectValue, focusControl, open } =
  picker
const { box, click, css, down, eventually, expectFocus, expectLog, mount, moveTo, press, run, up } = user
const ENGINE = { tags: ['engine'] }
const BESIDE = { place: ':align-item-with-trigger="false"' }

const start = (value, root = '', options = {}) =>
  mount(
    `<button id="before">Before</button>${select(`v-model="value" ${root}`, options)}<button id="after">After</button>`,
    `() => ({ value: ref(${JSON.stringify(value)}), values: ref(Array.from({ length: 100 }, (_, n) => 'Item ' + n)) })`,
  )

const item = async (text) => {
  const point = (text) => {
    const { x, y } = all('[role=option]')
      .find((each) => each.textContent === text)
      .getBoundingClientRect()
    return { x: x + 100, y: y + 15 }
  }
  return run(point, text)
}

describe('keys', () => {
  test.for(['Enter', ' ', 'ArrowDown', 'ArrowUp'])(
    '"%s" opens it on the chosen item',
    ENGINE,
    async (key) => {
      await start('Banana')
      await focusControl()
      await press(key)
      await expectActive('Banana')
      await press('ArrowDown', 'Enter')
      await expectClosed()
      await expectOnControl()
      await expectValue('Blueberry')
    },
  )

  test('with nothing chosen, it opens at an end, and the arrows stop there', async () => {
    await start(null)
    await focusControl()
    await press('ArrowUp', 'ArrowDown')
    await expectActive('Cherry')
    await press('Escape', 'ArrowDown', 'ArrowUp')
    await expectActive('Apple')
    await press('Escape')
    await expectValue(null)
  })

  test('page, and go to the ends, with the item in view', ENGINE, async () => {
    await start('Item 3', '', { values: 'values' })
    await focusControl()
    await press('Enter')
    await expectActive('Item 3')
    await press('PageDown')
    await expectActive('Item 13')
    await press('End')
    await expectActive('Item 99')
    await eventually(() => isHit('Item 99')).toBe(true)
    await press('Home')
    await user.expectShown('Item 0')
  })

  test('letters find an item by its text alone, without accents', async () => {
    const items = `<SelectItem v-for="value in ['Chad', 'Égypte', 'Eire']" :value>flag <SelectItemText>{{ value }}</SelectItemText></SelectItem>`
    await start(null, '', { items })
    await open()
    await user.type('eg')
    await expectActive('flag Égypte')
  })

  test('letters choose while it is closed, and pass over what is disabled', ENGINE, async () => {
    const items = `<SelectItem v-for="value in ['Banana', 'Beet', 'Big plum', 'Bilberry']" :value :disabled="value === 'Beet'">{{ value }}</SelectItem>`
    await start(null, '@open-change="log.push($event)"', { items })
    await focusControl()
    await user.type('bb')
    await expectValue('Big plum')
    await user.pause(600)
    await user.type('bil')
    await expectValue('Bilberry')
    await user.pause(600)
    await user.type('big p')
    await expectValue('Big plum')
    await expectClosed()
    await expectOnControl()
    await expectLog()
  })

  test('Tab closes it without a pick, and goes on', ENGINE, async () => {
    await start('Apple')
    await open()
    await press('ArrowDown', 'Tab')
    await expectFocus('#after')
    await expectClosed()
    await expectValue('Apple')
  })

  test('a held Enter opens it, and picks nothing', async () => {
    await start(null)
    await focusControl()
    await user.holding('Enter', async () => {
      await expectActive('Apple')
      await user.chromium().keyDown('Enter')
    })
    await expectOpen()
    await expectValue(null)
  })

  test('under `multiple`, Space adds and removes, and scrolls nothing', async () => {
    await start(['Item 1'], 'multiple', { values: 'values' })
    await focusControl()
    await press('Enter')
    await expectActive('Item 1')
    await press(' ', 'ArrowDown', ' ', 'ArrowDown', 'Enter')
    await expectValue(['Item 2', 'Item 3'])
    await expectOpen()
    expect(await run(() => find('#popup').scrollTop)).toBe(0)
  })

  test('when read-only, it can be looked through, and not changed', async () => {
    await start('Apple', 'read-only')
    await focusControl()
    await press('c', 'Enter', 'ArrowDown', 'Enter')
    await expectActive('Banana')
    await expectValue('Apple')
  })
})

describe('a pointer', () => {
  test('that is held and let go over the chosen item leaves it open', ENGINE, async () => {
    await start('Banana')
    await moveTo(await control())
    await down()
    await user.pause(600)
    await up()
    await expectOpen()
    await click(await item('Cherry'))
    await expectValue('Cherry')
    await expectOnControl()
  })

  test('can press, drag and let go on an item, or outside to give up', ENGINE, async () => {
    await start('Apple', '@open-change="(_, { reason }) => log.push(reason)"')
    for (const getEnd of [() => item('Cherry'), () => ({ x: 700, y: 500 })]) {
      await moveTo(await control())
      await down()
      await user.pause(600)
      await moveTo(await getEnd(), 4)
      await up()
      await expectClosed()
    }
    await expectValue('Cherry')
    await expectLog('trigger-press', 'item-press', 'trigger-press', 'cancel-open')
  })

  test('picks with its first click in one that starts open', async () => {
    await start(null, 'default-open')
    await user.expectShown('#popup')
    await click(await item('Cherry'))
    await expectValue('Cherry')
  })

  test('at rest takes no highlight from the keys', async () => {
    await start(null, '', { values: 'values', ...BESIDE })
    await open()
    await moveTo(await item('Item 3'), 2)
    await expectActive('Item 3')
    await press('End', 'ArrowUp')
    await user.expectToSettle(() => expectActive('Item 98'), 200)
  })

  test('is kept from the page, which does not scroll', async () => {
    await mount(
      `${select()}<button id="other" style="margin-left: 300px" @click="log.push('pressed')">Other</button>`,
    )
    await open()
    await eventually(() => isLocked()).toBe(true)
    await click('#other')
    await expectClosed()
    await eventually(() => isLocked()).toBe(false)
    await expectLog()
  })

  test('a tap on an item presses nothing under it', async () => {
    await mount(
      `${select('v-model="value"')}<p><button style="height: 200px; width: 200px" @click="log.push(1)" /></p>`,
      () => ({ value: ref() }),
    )
    await user.tap(await control())
    await user.expectAttribute('#popup', 'data-side').toBe('bottom')
    await user.tap('Cherry')
    await expectValue('Cherry')
    await expectLog()
  })

  test('opens a trigger once that is no longer disabled', async () => {
    await mount(select().replace('class="it"', 'class="it" :disabled="off"'), () => ({ off: ref(true) }))
    await click(await control())
    await expectClosed()
    await user.set({ off: false })
    await open()
  })
})

describe('over its trigger', () => {
  const offset = () =>
    run(() => {
      const [value, text] = [all('.value')[0], all('[data-selected] > *')[0]].map((each) =>
        each.getBoundingClientRect(),
      )
      const start = find('#positioner').dir === 'rtl' ? 'right' : 'left'
      return Math.hypot(value[start] - text[start], value.y + value.height / 2 - text.y - text.height / 2)
    })

  async function expectAligned() {
    await user.expectAttribute('#positioner', 'data-side').toBe('none')
    await user.expectToSettle(() => expect.poll(offset).toBeLessThan(1.5))
    const { top, bottom } = await box('#popup')
    expect([top >= 9, bottom <= (await run(() => innerHeight)) - 9]).toEqual([true, true])
  }

  test.for(['Item 0', 'Item 2', 'Item 50'])('the text of %s lies on the value', ENGINE, async (value) => {
    await css('[role=option] { padding: 0 24px }')
    await start(value, '', { values: 'values' })
    await open()
    await expectAligned()
  })

  test.each([
    ['right to left', 'main { direction: rtl }'],
    [
      'while it scales in',
      '#popup { transition: scale 0.1s; border: 4px solid } #popup[data-starting-style] { scale: 0.5 }',
    ],
    ['on a scrolled page', 'main { padding: 1500px 200px }'],
    ['with a height of its own', '#popup { max-height: 200px }'],
  ])('so it does %s', async (_, style) => {
    await css(style)
    await start('Item 50', '', { values: 'values' })
    await run(() => all('.it')[0].scrollIntoView({ block: 'center' }))
    const scrolled = await run(() => scrollY)
    await open()
    await user.pause(200)
    await expectAligned()
    expect(await run(() => scrollY)).toBe(scrolled)
    await press('End')
    await user.expectShown('Item 99')
  })

  test('scrolling first makes it taller', async () => {
    await css('main { padding-top: 400px }')
    await start('Item 0', '', { values: 'values' })
    await open()
    await expectAligned()
    const before = await box('#popup')
    await moveTo('#popup')
    await user.chromium().page.mouse.wheel(0, 120)
    await expect.poll(async () => Math.round(before.top - (await box('#popup')).top)).toBe(120)
    expect((await box('#popup')).bottom).toBeCloseTo(before.bottom, 0)
    expect(await run(() => find('#popup').scrollTop)).toBe(0)
  })

  test('with no room, it opens beside its trigger, and the page stays where it is', async () => {
    await css('main { padding: 1000px 200px }')
    await start('Item 50', '', { values: 'values' })
    await run(() => scrollTo(0, 995))
    await open()
    await user.expectAttribute('#popup', 'data-side').toBe('bottom')
    await eventually(() => [scrollY, all('[data-selected]')[0].offsetTop > find('#popup').scrollTop]).toEqual(
      [995, true],
    )
    expect(await run(() => find('#popup').scrollTop)).toBeGreaterThan(500)
  })

  test('it closes when the window is resized', async () => {
    await start('Apple', '@open-change="(_, { reason }) => log.push(reason)"')
    await open()
    await expectAligned()
    await run(() => dispatchEvent(new Event('resize')))
    await expectLog('trigger-press', 'window-resize')
  })

  test('it works inside two popovers', async () => {
    const popover = (name, content) =>
      `<PopoverRoot><PopoverTrigger>${name}</PopoverTrigger><PopoverPositioner><PopoverPopup class="card">${content}</PopoverPopup></PopoverPositioner></PopoverRoot>`
    await mount(popover('One', popover('Two', select('v-model="value"'))), () => ({ value: ref('Banana') }))
    await click('One')
    await click('Two')
    await user.expectShown('Banana')
    await open()
    await expectAligned()
    await click(await item('Cherry'))
    await expectValue('Cherry')
    await expectOnControl()
  })
})

test('scroll arrows show where there is more, and scroll while hovered', async () => {
  await css(
    '#popup { position: relative } #list { max-height: 200px; overflow: auto } [data-direction] { inset: auto 0 0; height: 20px } #up { top: 0 }',
  )
  const items = `<SelectScrollUpArrow id="up" /><SelectList id="list"><SelectItem v-for="value in 12" :value>{{ value }}</SelectItem></SelectList><SelectScrollDownArrow id="down" />`
  await start(null, '', { items, ...BESIDE })
  await open()
  await user.expectGone('#up')
  await moveTo('#down', 2)
  await user.expectGone('#down')
  await user.expectShown('#up')
  expect(await run(() => [find('#list').scrollTop, find('#list').role, find('#popup').role])).toEqual([
    160,
    'listbox',
    'presentation',
  ])
})

test('options that reload keep the choice, and the keys', async () => {
  await start('Item 2', '', { values: 'values', ...BESIDE })
  await open()
  await expectActive('Item 2')
  await user.set({ values: [] })
  await user.pause()
  await user.set({ values: ['New', 'Item 2', 'Last'] })
  await expectActive('Item 2')
  await expectValue('Item 2')
  await press('ArrowDown', 'Enter')
  await expectValue('Last')
})

test('in a field, opening it is not leaving it', ENGINE, async () => {
  await mount(
    `<FieldRoot id="field" validation-mode="onBlur" :validate="() => 'Wrong'">${select(':modal="false" @blur="log.push(1)"')}</FieldRoot><input />`,
  )
  const flags = () => Object.keys(find('#field').dataset).sort()
  await open()
  await user.expectToSettle(() => eventually(flags).toEqual(['focused']), 50)
  await press('Escape')
  await user.expectToSettle(() => eventually(flags).toEqual(['focused']), 50)
  await expectLog()
  await press('Tab')
  await eventually(flags).toEqual(['invalid', 'touched'])
  await expectLog(1)
})

test('its label names it, and takes focus to it without opening it', async () => {
  await mount(select().replace('<SelectTrigger', '<SelectLabel id="label">Fruit</SelectLabel><SelectTrigger'))
  await click('Fruit')
  await expectOnControl()
  await expectClosed()
  expect(await run(() => focused().getAttribute('aria-labelledby'))).toBe('label')
})
