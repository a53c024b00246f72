// @module-tag shared
import { beforeAll, describe, test } from 'vitest'
import { buttonMenus, cards, contextMenus } from '../harness/families.js'
import { items, menu, submenu } from '../harness/markup.js'
import * as user from '../harness/user.js'

const { box, expectGone, expectLog, expectShown, expectStill, mount, tap, touch } = user

beforeAll(() => user.chromium().cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true }))

async function swipeFrom(target) {
  const { left, top } = await box(target)
  const above = (distance) => ({ x: left + 10, y: top - distance })
  await user.touchThen(target, 'touchMove', above(20))
  for (const distance of [50, 90]) await touch('touchMove', above(distance))
}

const TALL = '<div style="height: 3000px" />'

describe.each(buttonMenus)('$name', ({ name }) => {
  test('a swipe from the trigger opens nothing', async () => {
    await mount(`<${name} />${TALL}`)
    await swipeFrom('#trigger')
    await touch('touchEnd')
    await expectStill(() => expectLog())
  })

  test('a tap opens, also under the finger, and the next picks', async () => {
    await mount(`<${name} :place="{ sideOffset: -30 }" @pick="log.push($event)" />`)
    await tap('#trigger')
    await expectLog('open:trigger-press')
    await tap('Paste')
    await expectLog('open:trigger-press', 'Paste', 'close:item-press')
  })

  test('a tap outside a modal menu closes it and presses nothing', async () => {
    await mount(
      `<${name} :root="{ modal: true }" /><button style="margin: 200px" @click="log.push('under')">Under</button>`,
    )
    await tap('#trigger')
    await expectShown('#popup')
    await tap('Under')
    await expectGone('#popup')
    await expectStill(() => expectLog('open:trigger-press', 'close:outside-press'), 50)
  })
})

describe.each(contextMenus)('$name', ({ name }) => {
  test('a long press opens it, and lifting the finger picks nothing', async () => {
    await mount(`<${name} @pick="log.push($event)" />`)
    await user.clock.stop()
    await touch('touchStart', '#trigger')
    await user.clock.advance(500)
    await expectShown('#popup')
    await touch('touchEnd')
    await expectStill(() => expectLog('open:trigger-press'), 50)
    await tap('Copy')
    await expectLog('open:trigger-press', 'Copy', 'close:item-press')
  })

  test('a tap or a swipe does not', async () => {
    await mount(`<${name} />${TALL}`)
    await tap('#trigger')
    await swipeFrom('#trigger')
    await expectStill(() => expectLog(), 600)
    await touch('touchEnd')
  })
})

test.each(cards)('$name: a tap follows the link and opens no card', async ({ name }) => {
  await mount(`<${name} />`)
  await tap('#trigger')
  await user.eventually(() => location.hash).toBe('#followed')
  await expectStill(() => expectLog(), 100)
})

test('taps open and close a submenu', async () => {
  await mount(menu(submenu('Share', items('Mail')) + submenu('Find', items('Next'))))
  await tap('#trigger')
  await tap('Share')
  await expectShown('#share')
  await tap('Find')
  await expectGone('#share')
  await tap('Next')
  await expectLog('Next')
})
