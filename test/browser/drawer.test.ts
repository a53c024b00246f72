import { describe, expect, test } from 'vitest'
import { menu, items, REPORT } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, eventually, expectGone, expectLog, expectShown, mount, run, swipe } = user

const STYLES = `
  .sheet { position: fixed; inset: auto 0 0; box-sizing: border-box; height: 400px; background: white;
    translate: var(--drawer-swipe-movement-x) calc(var(--drawer-snap-point-offset) + var(--drawer-swipe-movement-y)) }
  .sheet[data-swipe-direction=up] { inset: 0 0 auto }
  .sheet[data-swipe-direction=left] { inset: 0 auto 0 0; width: 400px; height: auto }
  .sheet[data-swipe-direction=right] { inset: 0 0 0 auto; width: 400px; height: auto }`

const AREA = '<DrawerSwipeArea id="area" style="position: fixed; inset: auto 0 0; height: 40px" />'

const drawer = (content = '', root = '', more = '') => `
  <DrawerRoot default-open ${REPORT} ${root}>
    ${more}
    <DrawerBackdrop id="backdrop" class="backdrop" />
    <DrawerPopup id="popup" class="sheet" aria-label="Sheet"><div id="grip" style="height: 60px" />${content}</DrawerPopup>
  </DrawerRoot>`

async function show(template, setup) {
  await user.css(STYLES)
  await mount(template, setup)
  await user.expectFocus('#popup')
}

const variable = (target, name) =>
  eventually((target, name) => find(target).style.getPropertyValue(name), target, name)
/** How much of a bottom drawer is on the screen. */
const expectHeight = (height) => eventually(() => Math.round(innerHeight - boxOf('#popup').top)).toBe(height)
const FLICK = { pace: 5 }

describe.each(['mouse', 'touch'])('by %s', (by) => {
  const tags = by === 'mouse' ? ['engine'] : []

  test.each([
    ['down', 'y', 1],
    ['up', 'y', -1],
    ['left', 'x', -1],
    ['right', 'x', 1],
  ])(
    'a drawer for %s follows, springs back, resists the other way, and closes past half way',
    { tags },
    async (direction, axis, sign) => {
      await show(drawer('', `swipe-direction="${direction}"`))
      const home = await box('#popup')
      const from = {
        x: home.x + home.width / 2,
        y: home.y + home.height / 2,
        [axis]: home[axis] + 200 - sign * 100,
      }
      const expectMoved = (length) =>
        eventually((axis) => Math.round(boxOf('#popup')[axis]), axis).toBe(
          Math.round(home[axis]) + sign * length,
        )

      let letGo = await swipe(from, { [axis]: sign * 160 }, { by, holds: true })
      await expectMoved(160)
      await user.expectAttribute('#popup', 'data-swiping').toBe('')
      await variable('#backdrop', '--drawer-swipe-progress').toBe('0.4')
      await letGo()
      await expectMoved(0)

      letGo = await swipe(from, { [axis]: -sign * 64 }, { by, holds: true })
      await expectMoved(-8)
      await letGo()
      await expectLog()
      await swipe(from, { [axis]: sign * 240 }, { by })
      await expectLog('close:swipe')
    },
  )

  test('a short flick closes it, with a shorter exit from where it was let go', async () => {
    await user.css('.sheet[data-ending-style] { opacity: 0; transition: opacity 60s }')
    await show(drawer())
    await swipe('#grip', { y: 80 }, { by, ...FLICK })
    await user.expectAttribute('#popup', 'data-swipe-dismiss').toBe('')
    await variable('#popup', '--drawer-swipe-movement-y').toBe('80px')
    expect(
      Number(await run(() => find('#popup').style.getPropertyValue('--drawer-swipe-strength'))),
    ).toBeLessThan(0.6)
  })

  test.each([
    ['a slider', '<input id="it" type="range" style="writing-mode: vertical-lr; height: 200px" />'],
    ['an element that opts out', '<div id="it" data-base-ui-swipe-ignore style="height: 100px" />'],
    ['an element that takes the press', '<div id="it" style="height: 100px" @pointerdown.prevent />'],
  ])('%s keeps its drag', async (_, content) => {
    await show(drawer(content))
    await swipe('#it', { y: 230 }, { by })
    await expectLog()
    await expectHeight(400)
  })

  test('a swipe across it moves nothing', async () => {
    await show(drawer('', ':snap-points="[200, 1]"'))
    await swipe('#grip', { x: -300, y: 60 }, { by, ...FLICK })
    await expectHeight(200)
    await expectLog()
  })

  test('a drawer that is not modal snaps up and down over a long page, which stays still', async () => {
    await show(
      `<div style="height: 3000px" />${drawer('', `:modal="false" :snap-points="['5rem', 240, 1]" @snap-point-change="log.push($event)"`)}`,
    )
    await expectHeight(80)
    await swipe('#grip', { y: -140 }, { by })
    await expectHeight(240)
    await swipe('#grip', { y: -140 }, { by })
    await expectHeight(400)
    await user.expectAttribute('#popup', 'data-expanded').toBe('')
    await swipe('#grip', { y: 290 }, { by })
    await expectHeight(80)
    await expectLog(240, 1, '5rem')
    expect(await run(() => scrollY)).toBe(0)
  })

  test('the swipe area pulls it in, and lets go of it if that is not far enough', async () => {
    await user.css(STYLES)
    await mount(drawer('', '', AREA).replace('default-open', ''))
    const letGo = await swipe('#area', { y: -120 }, { by, holds: true, pace: 400 })
    await expectHeight(120)
    await letGo()
    await expectGone('#popup')
    await swipe('#area', { y: -240 }, { by, pace: 400 })
    await expectHeight(400)
    await click({ x: 100, y: 100 })
    await expectLog('open:swipe', 'close:swipe', 'open:swipe', 'close:outside-press')
  })
})

describe('a finger', () => {
  const by = 'touch'
  const LIST = '<div id="list" style="height: 300px; overflow: auto"><div style="height: 2000px" /></div>'
  const scrolled = () => eventually(() => find('#list').scrollTop)
  const IN_LIST = { x: 300, y: 420 }

  test('that the system takes away does not leave it half pulled in', async () => {
    await user.css(STYLES)
    await mount(drawer('', '', AREA).replace('default-open', ''))
    await swipe('#area', { y: -120 }, { by, holds: true })
    await expectHeight(120)
    await user.touch('touchCancel')
    await user.clock.start()
    await expectGone('#popup')
    await eventually(() => isLocked()).toBe(false)
  })

  test('scrolls a list, and moves the drawer from its top', async () => {
    await show(drawer(LIST))
    await swipe('#list', { y: -100 }, { by })
    await scrolled().toBeGreaterThan(50)
    await run(() => (find('#list').scrollTop = 1500))
    await swipe(IN_LIST, { y: 240 }, { by })
    await scrolled().toBeLessThan(1400)
    await expectLog()
    await user.pause(500)
    await run(() => (find('#list').scrollTop = 0))
    await swipe(IN_LIST, { y: 240 }, { by })
    await expectLog('close:swipe')
  })

  test('opens the drawer fully before it scrolls a list', async () => {
    await show(drawer(LIST, ':snap-points="[200, 1]"'))
    await swipe({ x: 300, y: 650 }, { y: -160 }, { by })
    await expectHeight(400)
    await scrolled().toBe(0)
  })

  test('swipes from a button without pressing it, and from an opt-out for the other axis', async () => {
    await show(
      drawer(`<div data-base-ui-swipe-ignore="x"><button @click="log.push('pressed')">Go</button></div>`),
    )
    await swipe('Go', { y: 240 }, { by })
    await expectLog('close:swipe')
  })

  test('taps the backdrop without pressing what is under it, and opens no keyboard', async () => {
    await user.css('.backdrop { display: none }')
    await mount(
      `<DialogParts><input /></DialogParts><button style="position: fixed; left: 50px; top: 50px" @click="log.push('under')">Under</button>`,
    )
    for (const rule of ['', '.backdrop { display: block }']) {
      await user.css(rule)
      await user.tap('#trigger')
      await user.expectFocus('#popup')
      await user.tap('Under')
      await expectGone('#popup')
    }
    await user.expectStill(() => eventually(() => log).not.toContain('under'), 100)
  })
})

test('a mouse selects text in the content, and none elsewhere', { tags: 'engine' }, async () => {
  await show(
    drawer(
      '<p id="loose" style="width: 60px">Loose words to drag by</p><DrawerContent><p id="text" style="width: 60px">Some words that can be selected</p></DrawerContent>',
    ),
  )
  await swipe('#loose', { y: 80 })
  expect(await run(() => getSelection().toString())).toBe('')
  const letGo = await swipe('#text', { y: 80 }, { holds: true })
  await expectHeight(400)
  await letGo()
  expect(await run(() => getSelection().toString())).not.toBe('')
})

test('a drag in a menu that it holds does not move it', async () => {
  await show(drawer(menu(items('Cut', 'Copy'), { id: 'menu' })))
  await click('#trigger')
  await expectShown('Cut')
  const letGo = await swipe('Cut', { y: 240 }, { holds: true })
  await expectHeight(400)
  await letGo()
})

test('dragging renders nothing', async () => {
  await show(drawer('<DrawerContent>Text</DrawerContent>'))
  await run(() => {
    const visit = (vnode) => {
      if (vnode?.component) {
        Vue.onUpdated(() => log.push('rendered'), vnode.component)
        visit(vnode.component.subTree)
      }
      if (Array.isArray(vnode?.children)) vnode.children.forEach(visit)
    }
    visit(app._instance.subTree)
  })
  await swipe('#grip', { y: 100 })
  await expectLog()
  await user.press('Escape')
  await eventually(() => log).toContain('rendered')
})

describe('snap points', () => {
  const POINTS = `:snap-points="[100, 200, 300, 1]" @snap-point-change="log.push($event)"`

  test.each([
    ['', 1],
    ['snap-to-sequential-points', 200],
  ])('with "%s", a flick goes to %s', async (attribute, point) => {
    await show(drawer('', `${POINTS} ${attribute}`))
    await swipe('#grip', { y: -48 }, FLICK)
    await expectLog(point)
  })

  test('a fraction follows the size of the window', async () => {
    await show(drawer('', ':snap-points="[0.5, 1]"'))
    await expectHeight(350)
    await user.chromium().page.setViewportSize({ width: 900, height: 500 })
    await expectHeight(250).finally(() => user.chromium().page.setViewportSize({ width: 900, height: 700 }))
  })

  test('the model moves it, and goes back to the first on closing', async () => {
    await show(drawer('', `${POINTS} v-model:snap-point="point"`), () => ({ point: ref(300) }))
    await expectHeight(300)
    await user.set({ point: 200 })
    await expectHeight(200)
    await user.press('Escape')
    await eventually(() => state.point).toBe(100)
  })

  test('cancelling the change to null keeps it open', async () => {
    await show(
      drawer('', `:snap-points="[200, 1]" @snap-point-change="(point, { cancel }) => point ?? cancel()"`),
    )
    await swipe('#grip', { y: 150 }, FLICK)
    await expectHeight(200)
    await expectLog()
  })

  test('Tab to what is off the screen opens it fully', async () => {
    await show(drawer('<div style="height: 200px" /><button>Low</button>', ':snap-points="[100, 1]"'))
    await user.press('Tab')
    await expectHeight(400)
  })
})

test('one that its owner keeps open goes back to its place', async () => {
  await show(drawer('', 'open'))
  await swipe('#grip', { y: 240 })
  await expectLog('close:swipe')
  await expectHeight(400)
})

test('a nested drawer tells the one under it of its height and its swipe, and the indent follows the outer', async () => {
  const inner = `<DrawerRoot><DrawerTrigger>More</DrawerTrigger><DrawerPopup id="inner" class="sheet" style="height: 200px" aria-label="Inner" /></DrawerRoot>`
  await show(
    `<DrawerProvider><DrawerIndentBackground id="back" /><DrawerIndent id="indent">${drawer(inner)}</DrawerIndent></DrawerProvider>`,
  )
  await user.expectAttribute('#back', 'data-active').toBe('')
  await click('More')
  await variable('#popup', '--nested-drawers').toBe('1')
  await variable('#popup', '--drawer-frontmost-height').toBe('200px')
  await variable('#popup', '--drawer-height').toBe('400px')

  let letGo = await swipe({ x: 300, y: 520 }, { y: 160 }, { holds: true })
  await user.expectAttribute('#popup', 'data-nested-drawer-swiping').toBe('')
  await variable('#popup', '--drawer-swipe-progress').toBe('0.8')
  await variable('#indent', '--drawer-swipe-progress').toBe('0')
  await letGo()
  await expectGone('#inner')
  await variable('#popup', '--drawer-height').toBe('')
  await user.expectAttribute('#popup', 'data-nested-drawer-open').toBeNull()

  letGo = await swipe('#grip', { y: 240 }, { holds: true })
  await variable('#indent', '--drawer-swipe-progress').toBe('0.6')
  await letGo()
  await user.expectAttribute('#indent', 'data-inactive').toBe('')
  await variable('#indent', '--drawer-swipe-progress').toBe('0')
})

test('with the keyboard provider, a focused field is kept above a keyboard', async () => {
  const form =
    '<div id="form" style="height: 340px; overflow: auto"><div style="height: 300px" /><input id="field" /></div>'
  await show(drawer(form, '', '<DrawerVirtualKeyboardProvider />'))
  // No desktop browser has an on-screen keyboard, so the test fakes a smaller visual viewport.
  const showKeyboard = (height) =>
    run((height) => {
      Object.defineProperty(visualViewport, 'height', { value: innerHeight - height, configurable: true })
      visualViewport.dispatchEvent(new Event('resize'))
    }, height)
  await click('#field')
  await showKeyboard(200)
  await variable('#popup', '--drawer-keyboard-inset').toBe('200px')
  await eventually(() => boxOf('#field').bottom).toBeLessThan(500)
  await showKeyboard(0)
  await variable('#popup', '--drawer-keyboard-inset').toBe('')
  await variable('#form', 'padding-bottom').toBe('')
})
