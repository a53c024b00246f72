// @module-tag engine
import { describe, expect, test } from 'vitest'
import { perEngine, popovers } from './harness/families.js'
import { popover, REPORT, tooltip } from './harness/markup.js'
import * as user from './harness/user.js'

const {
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

const OUTSIDE = { x: 750, y: 600 }
const page = (content, options) =>
  `<button @click="log.push('before')">Before</button>${popover('p', content, { ...options, root: `${REPORT} ${options?.root ?? ''}` })}<button>After</button>`

describe.each(perEngine(popovers))('$name', ({ name, open }) => {
  test('it is a dialog named by its trigger, which toggles it', async () => {
    await mount(`<${name} />`)
    await open()
    await expectFocus('#popup')
    expect(
      await run(() => [find('#popup').role, find('#popup').getAttribute('aria-labelledby'), isLocked()]),
    ).toEqual(['dialog', 'trigger', false])
    await user.expectAttribute('#trigger', 'data-pressed').toBe('')
    await click('#trigger')
    await expectLog('open:trigger-press', 'close:trigger-press')
    await expectFocus('#trigger')
  })

  test('with nothing to focus in it, Tab goes on after the trigger', async () => {
    await mount(`<${name} /><button>After</button><button>Last</button>`)
    await open()
    await expectFocus('#popup')
    await press('Tab')
    await expectFocus('After')
    await expectLog('open:trigger-press', 'close:focus-out')
  })

  test('far down a page, opening it scrolls nothing', async () => {
    await mount(`<div style="height: 2000px" /><${name} /><div style="height: 2000px" />`)
    await run(() => scrollTo(0, 1900))
    await open()
    await expectFocus('#popup')
    expect(await run(() => scrollY)).toBe(1900)
  })

  test('it follows a trigger that scrolls out of its container, and says so', async () => {
    await mount(
      `<div id="box" style="height: 100px; overflow: auto"><${name} /><div style="height: 500px" /></div>`,
    )
    await open()
    await run(() => (find('#box').scrollTop = 60))
    await user.expectAttribute('#positioner', 'data-anchor-hidden').toBe('')
    await eventually(() => Math.round(boxOf('#popup').top - boxOf('#trigger').bottom)).toBe(0)
  })
})

test('a click into a frame inside it leaves it open', async () => {
  await mount(
    page('<iframe id="frame" srcdoc="Inside" style="width: 100px; height: 50px" />', {
      popup: ':initial-focus="false"',
    }),
  )
  await click('Open p')
  await click('#frame')
  await expectStill(() => expectLog('open:trigger-press'), 50)
})

test('a press outside closes it, and does what it would have done', async () => {
  await mount(page('<input />'))
  await click('Open p')
  await expectShown('#p')
  await click('Before')
  await expectLog('open:trigger-press', 'close:outside-press', 'before')
})

test('one click goes from one popover to the next', async () => {
  await mount(
    `${popover('a', '<button>In a</button>')}<span style="margin: 100px" />${popover('b', '<button>In b</button>')}`,
  )
  await click('Open a')
  await expectFocus('In a')
  await click('Open b')
  await expectGone('#a')
  await user.expectToSettle(() => expectFocus('In b'))
})

test('one popup moves between triggers, with their payloads, and returns focus to the last', async () => {
  await mount(`
    <PopoverRoot v-slot="{ payload }">
      <PopoverTrigger v-for="n in 2" :payload="n" style="margin-right: 40px">Row {{ n }}</PopoverTrigger>
      <PopoverPositioner><PopoverPopup id="p" class="card"><PopoverViewport><button>Edit {{ payload }}</button></PopoverViewport></PopoverPopup></PopoverPositioner>
    </PopoverRoot>`)
  for (const n of [1, 2]) await click(`Row ${n}`).then(() => expectFocus(`Edit ${n}`))
  await press('Escape')
  await expectFocus('Row 2')
})

describe('modal', () => {
  test.each([
    ['a close button', '<PopoverClose>Done</PopoverClose>', 'First'],
    ['none', '<button>Done</button>', 'After'],
  ])('with %s it locks and blocks the page', async (_, last, afterTab) => {
    await mount(page(`<button>First</button>${last}`, { root: 'modal' }))
    await click('Open p')
    await expectFocus('First')
    await eventually(() => isLocked()).toBe(true)
    await click('Before')
    await expectLog('open:trigger-press', 'close:outside-press')
    await expectFocus('Open p')
    await eventually(() => isLocked()).toBe(false)
    await press('Enter')
    await expectFocus('First')
    await press('Tab', 'Tab')
    await expectFocus(afterTab)
  })
})

describe('opened by hovering', () => {
  const hovered = (root = '') =>
    page('<input id="field" style="width: 100px" />', { trigger: 'open-on-hover', root })

  test('it takes no focus, is not modal, and closes when the pointer leaves', async () => {
    await mount(hovered('modal'))
    await user.focusOn('Before')
    await clock.stop()
    await moveTo('Open p')
    await expectStill(() => expectGone('#p'), 290)
    await clock.start()
    await expectShown('#p')
    await moveTo('#p', 4)
    expect(await run(() => isLocked())).toBe(false)
    await moveTo(OUTSIDE, 4)
    await expectLog('open:trigger-hover', 'close:trigger-hover')
    await expectFocus('Before')
  })

  test.each([
    ['on the trigger within the delay', () => click('Open p'), 'trigger-press'],
    ['on the trigger just after it', () => clock.advance(310).then(() => click('Open p')), 'trigger-hover'],
    ['in the popup', () => clock.advance(310).then(() => click('#field')), 'trigger-hover'],
  ])('after a click %s, it stays when the pointer leaves', async (_, act, reason) => {
    await mount(hovered())
    await clock.stop()
    await moveTo('Open p')
    await act()
    await expectFocus('#field')
    await moveTo(OUTSIDE, 4)
    await expectStill(() => expectLog(`open:${reason}`), 500)
  })

  test('a click that is cancelled leaves no opening behind', async () => {
    await mount(
      popover('p', '', {
        trigger: 'open-on-hover',
        root: `@open-change="(_, { reason, cancel }) => reason === 'trigger-press' && cancel()"`,
      }),
    )
    await clock.stop()
    await click('Open p')
    await moveTo(OUTSIDE)
    await expectStill(() => expectGone('#p'), 500)
  })
})

test('it keeps its place for its exit, though its close button has a tooltip', async () => {
  await user.css('#p { transition: opacity 60s } #p[data-ending-style] { opacity: 0 }')
  await mount(
    popover(
      'p',
      tooltip('Done', {
        root: ':delay="0"',
        trigger: 'as-child',
        content: '<PopoverClose>Done</PopoverClose>',
      }),
    ),
  )
  await click('Open p')
  await moveTo('Done', 2)
  await expectShown('About Done')
  const before = await user.box('#p')
  await click('Done')
  await expectGone('About Done')
  await user.expectAttribute('#p', 'data-ending-style').toBe('')
  await expectStill(() => eventually(() => boxOf('#p')).toEqual(before))
})
