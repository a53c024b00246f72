import { describe, test } from 'vitest'
import { tooltips } from './harness/families.js'
import { dialog, items, menu, REPORT, tooltip } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  box,
  click,
  clock,
  eventually,
  expectFocus,
  expectGone,
  expectLog,
  expectShown,
  expectStill,
  mount,
  moveTo,
  press,
  run,
} = user

const AWAY = { x: 750, y: 600 }
const NOW = ':delay="0"'
const expectNone = (ms) => expectStill(() => eventually(() => all('[role=tooltip]').length).toBe(0), ms)

async function tabFromStart() {
  await user.focusOn('Start')
  await press('Tab')
}

describe.each(tooltips)('$name', { tags: 'engine' }, ({ name, open }) => {
  test('keyboard focus opens it at once, as the description, and blur closes it', async () => {
    await mount(`<button>Start</button><${name} /><button>End</button>`)
    await clock.stop()
    await tabFromStart()
    await expectShown('#popup')
    await user.expectAttribute('#trigger', 'aria-describedby').toBe('popup')
    await user.expectAttribute('#popup', 'role').toBe('tooltip')
    await user.expectAttribute('#popup', 'data-instant').toBe('focus')
    await press('Tab')
    await expectLog('open:trigger-focus', 'close:trigger-focus')
    await user.expectAttribute('#trigger', 'aria-describedby').toBeNull()
  })

  test('the pointer can enter it, and a click closes it until the next visit', async () => {
    await mount(`<${name} :place="{ sideOffset: 10 }" />`)
    await open()
    await moveTo('#popup', 5)
    await moveTo('#trigger', 5)
    await click('#trigger')
    await expectLog('open:trigger-hover', 'close:trigger-press')
    await expectNone(100)
    await moveTo(AWAY)
    await open()
    await moveTo(AWAY)
    await expectGone('#popup')
  })
})

test("it joins the trigger's own description, even as that changes", async () => {
  await mount(`<button>Start</button>${tooltip('Save', { trigger: ':aria-describedby="own"' })}`, () => ({
    own: ref('one'),
  }))
  await tabFromStart()
  await user.expectAttribute('Save', 'aria-describedby').toMatch(/^one plinth-/)
  await user.set({ own: 'two' })
  await user.expectAttribute('Save', 'aria-describedby').toMatch(/^two plinth-/)
  await press('Escape')
  await user.expectAttribute('Save', 'aria-describedby').toBe('two')
})

describe('focus that the user did not move opens none', { tags: 'engine' }, () => {
  const wrap = (child) => tooltip('Outer', { trigger: 'as-child', content: child })

  test('when a dialog starts on a trigger, or gives focus back to one', async () => {
    await mount(
      `<button>Start</button>${dialog('a', tooltip('Inner')).replace(/<DialogTrigger>.*?<\/DialogTrigger>/, wrap)}`,
    )
    for (const openIt of [() => click('Open a'), () => press('Enter')]) {
      await openIt()
      await expectFocus('Inner')
      await expectNone()
      await press('Escape')
      await expectFocus('Open a')
      await expectNone()
    }
  })

  test('when a menu gives focus back', async () => {
    await mount(`<button>Start</button>${menu(items('Cut')).replace(/<MenuTrigger.*?<\/MenuTrigger>/, wrap)}`)
    await tabFromStart()
    for (const key of ['Escape', 'Enter']) {
      await press('ArrowDown')
      await expectFocus('Cut')
      await expectGone('About Outer')
      await press(key)
      await expectFocus('#trigger')
      await expectNone()
    }
  })

  test('when the window gets focus again', async () => {
    await mount(`<button>Start</button>${tooltip('Save')}`)
    await tabFromStart()
    await press('Escape')
    await expectGone('About Save')
    // As when the user switches browser tabs: the element keeps focus, but gets `blur` and then `focus`.
    await run(() => ['blur', 'focus'].forEach((type) => find('Save').dispatchEvent(new FocusEvent(type))))
    await expectNone()
    await tabFromStart()
    await expectShown('About Save')
  })
})

test('Tab to a trigger that is off the screen scrolls, and opens it', async () => {
  await mount(`<button>Start</button><div style="height: 2000px" />${tooltip('Save')}`)
  await tabFromStart()
  await user.expectToSettle(() => expectShown('About Save'), 50)
})

describe.each([
  ['outside', '<TooltipTrigger as-child><PopoverTrigger>Share</PopoverTrigger></TooltipTrigger>'],
  ['inside', '<PopoverTrigger as-child><TooltipTrigger>Share</TooltipTrigger></PopoverTrigger>'],
])('%s a popover on one button', (_, trigger) => {
  test('both work', async () => {
    await mount(`
      <TooltipRoot ${NOW}><PopoverRoot>${trigger}
        <TooltipPositioner><TooltipPopup>Hint</TooltipPopup></TooltipPositioner>
        <PopoverPositioner><PopoverPopup id="p" class="card" /></PopoverPositioner>
      </PopoverRoot></TooltipRoot>`)
    await moveTo('Share', 2)
    await expectShown('Hint')
    await click('Share')
    await expectShown('#p')
    await expectGone('Hint')
    await user.expectAttribute('Share', 'data-popup-open').toBe('')
    await moveTo(AWAY)
    await moveTo('Share', 2)
    await expectNone(50)
    await press('Escape')
    await user.expectAttribute('Share', 'data-popup-open').toBeNull()
  })
})

test.each([
  ['its button', { trigger: 'as-child', content: '<button :disabled="off">Save</button>' }],
  ['its trigger', { trigger: ':disabled="off"' }],
  ['its root', { root: ':disabled="off"' }],
])('it closes when %s is disabled under it', { tags: 'engine' }, async (_, options) => {
  await mount(`<button>Start</button>${tooltip('Save', options)}`, () => ({ off: ref(false) }))
  await tabFromStart()
  await expectShown('About Save')
  await user.set({ off: true })
  await expectGone('About Save')
})

test('with closeOnClick off, a click neither closes it nor calls it off', async () => {
  await mount(tooltip('Copy', { root: REPORT, trigger: ':close-on-click="false"' }))
  await click('Copy')
  await expectShown('About Copy')
  await click('Copy')
  await expectLog('open:trigger-hover')
})

describe('delays', () => {
  const row = (...triggers) =>
    triggers
      .map((trigger, index) => tooltip('ABC'[index], { trigger: `style="margin-right: 80px" ${trigger}` }))
      .join('')

  async function expectAfter(name, ms) {
    await moveTo(name)
    if (ms) await expectStill(() => expectGone(`About ${name}`), ms - 10)
    await clock.advance(20)
    await expectShown(`About ${name}`)
  }

  test('in a provider the next opens at once, until its timeout has passed', async () => {
    await mount(`<TooltipProvider :delay="200">${row('', '', '')}</TooltipProvider>`)
    await clock.stop()
    await expectAfter('A', 200)
    await user.expectAttribute('About A', 'data-instant').toBeNull()
    await expectAfter('B', 0)
    await user.expectAttribute('About B', 'data-instant').toBe('delay')
    await expectGone('About A')
    await moveTo(AWAY)
    await user.pause(450)
    await expectAfter('C', 200)
  })

  test('without one, each waits', async () => {
    await mount(row('', ''))
    await clock.stop()
    await expectAfter('A', 600)
    await expectAfter('B', 600)
  })

  test("a trigger's delay wins over a provider's 0", async () => {
    await mount(`<TooltipProvider :delay="0" :timeout="0">${row(':delay="900"', '')}</TooltipProvider>`)
    await clock.stop()
    await expectAfter('A', 900)
    await moveTo(AWAY)
    await user.pause(300)
    await expectAfter('B', 0)
  })

  test('one that lingers closes for the next, though another in its group has unmounted', async () => {
    await mount(
      `<TooltipProvider :delay="0" :close-delay="5000">${row('', '')}<template v-if="has">${tooltip('X')}</template></TooltipProvider>`,
      () => ({ has: ref(true) }),
    )
    await clock.stop()
    await expectAfter('A', 0)
    await user.set({ has: false })
    await expectAfter('B', 0)
    await expectGone('About A')
  })
})

test('of nested triggers, the innermost under the pointer has its tooltip', async () => {
  await mount(
    tooltip('Row', {
      root: `${NOW} ${REPORT}`,
      trigger: 'as="div" id="row"',
      content: tooltip('Icon', { root: NOW }),
    }),
  )
  await clock.stop()
  await moveTo('Icon')
  await clock.start()
  await expectShown('About Icon')
  await expectLog()
  await moveTo('#row', 3)
  await expectShown('About Row')
  await expectGone('About Icon')
})

test.each([
  ['x', true, false],
  ['y', false, true],
  ['both', true, true],
])('it tracks the cursor on %s', async (axis, followsX, followsY) => {
  await mount(
    tooltip('Area', {
      root: `${NOW} track-cursor-axis="${axis}"`,
      trigger: 'style="width: 300px; height: 200px"',
    }),
  )
  await moveTo({ x: 260, y: 200 }, 2)
  await eventually(() => !!find('About Area')).toBe(true)
  await user.pause()
  const before = await box('About Area')
  await moveTo({ x: 360, y: 240 })
  await eventually(() => [boxOf('About Area').x, boxOf('About Area').y]).toEqual([
    before.x + (followsX ? 100 : 0),
    before.y + (followsY ? 40 : 0),
  ])
})

test('with disableHoverablePopup, heading for it closes it', async () => {
  await mount(tooltip('Save', { root: `${NOW} disable-hoverable-popup` }))
  await moveTo('Save', 2)
  await eventually(() => !!find('About Save')).toBe(true)
  await clock.stop()
  await moveTo('About Save', 4)
  await clock.advance(10)
  await expectGone('About Save')
})

describe('touch', () => {
  test('a tap presses the trigger, and opens nothing', async () => {
    await mount(tooltip('Save', { root: `${NOW} open-on-long-press`, trigger: `@click="log.push('saved')"` }))
    await user.tap('Save')
    await expectLog('saved')
    await expectNone(700)
  })

  test('with openOnLongPress, a held finger opens it and presses nothing', async () => {
    await mount(
      tooltip('Save', { root: `open-on-long-press ${REPORT}`, trigger: `@click="log.push('saved')"` }),
    )
    await user.touch('touchStart', 'Save')
    await expectShown('About Save')
    await user.touch('touchEnd')
    await expectStill(() => expectShown('About Save'), 100)
    await user.tap(AWAY)
    await expectLog('open:trigger-press', 'close:outside-press')
  })
})
