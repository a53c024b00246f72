import { beforeEach, describe, expect, test } from 'vitest'
import { navigation, navigationItem as item, navigationPopup } from '../helpers/layouts.js'
import * as user from './harness/user.js'

const ENGINE = { tags: ['engine'] }
const STYLE = `ul { display: flex; margin: 0; padding: 0; list-style: none } ul[data-orientation=vertical] { display: block }
  li > button { width: 80px; height: 30px } .viewport { position: relative; overflow: hidden }
  [id^=popup] { width: var(--popup-width); height: var(--popup-height); background: #eee }
  [id^=positioner] { width: var(--positioner-width); height: var(--positioner-height) }
  .content { width: 300px; height: 100px } .content a { display: block } #content-Two { width: 200px; height: 160px }`
const LOGGED = '@value-change="(value, { reason }) => log.push(`${value} ${reason}`)"'
const LINK =
  '<NavigationMenuItem><NavigationMenuLink href="#plain">Plain</NavigationMenuLink></NavigationMenuItem>'
const AWAY = { x: 800, y: 500 }

const between = (markup) => `<button>Before</button>${markup}<button>After</button>`
const expectOpen = (...names) => user.eventually(() => all('[aria-expanded=true]').map(nameOf)).toEqual(names)

beforeEach(() => user.css(STYLE))

describe('a pointer', () => {
  test('opens it after the delay, moves it at once, and closes it by leaving', ENGINE, async () => {
    await user.mount(navigation(`${LOGGED} :delay="200"`))
    await user.clock.stop()
    await user.moveTo('One')
    await user.expectStill(() => expectOpen(), 190)
    await user.clock.advance(20)
    await user.expectShown('One 1')
    await user.moveTo('Two', 4)
    await user.expectShown('Two 1')
    await user.moveTo('Two 1', 4)
    await user.expectStill(() => expectOpen('Two'), 400)
    await user.moveTo(AWAY)
    await user.clock.advance(300)
    await user.expectLog('One trigger-hover', 'Two trigger-hover', 'null trigger-hover')
    await user.expectFocus('body')
  })

  test('may cross another trigger on its way to the popup', async () => {
    await user.mount(navigation(LOGGED, undefined, navigationPopup('', 'align="start" :side-offset="10"')))
    const { left, top } = await user.box('One')
    await user.moveTo({ x: left + 70, y: top + 5 })
    await user.expectShown('One 1')
    await user.clock.stop()
    for (let step = 1; step <= 8; step++) {
      await user.moveTo({ x: left + 70 + step * 10, y: top + 5 + step * 5 })
      await user.clock.advance(30)
    }
    await user.expectStill(() => expectOpen('One'), 400)
  })

  test.each([0, 100])(
    'that clicks %s ms after it arrives keeps each open, and a later click closes it',
    ENGINE,
    async (wait) => {
      await user.mount(navigation())
      await user.clock.stop()
      for (const name of ['One', 'Two']) {
        await user.moveTo(name)
        await user.clock.advance(wait)
        await user.click(name)
        await user.expectToSettle(() => expectOpen(name), 600)
      }
      await user.click('Two')
      await user.expectToSettle(() => expectOpen(), 300)
    },
  )

  test('does not close what it is not using: a pressed menu, or one that is being typed in', async () => {
    await user.mount(navigation(LOGGED, [item('One'), item('Two', { inside: '<input id="field" />' })]))
    await user.atOnce(() => user.click('One'))
    await user.moveTo(AWAY)
    await user.expectStill(() => expectOpen('One'), 300)
    await user.moveTo('Two')
    await user.click('#field')
    await user.press('a', ' ', 'b', 'ArrowLeft', 'c', 'Home', 'd')
    await user.moveTo(AWAY)
    await user.expectStill(() => expectOpen('Two'), 300)
    expect(await user.run(() => find('#field').value)).toBe('da cb')
    await user.click(AWAY)
    await user.expectLog('One trigger-press', 'Two trigger-hover', 'null outside-press')
  })

  test('opens nothing from a disabled trigger, and closes what it left for one', async () => {
    await user.mount(navigation(LOGGED, [item('One'), item('Two', { trigger: 'disabled' })]))
    await user.moveTo('One')
    await expectOpen('One')
    await user.moveTo('Two', 4)
    await expectOpen()
    await user.click('Two')
    await user.press('ArrowDown', 'Enter')
    await user.expectLog('One trigger-hover', 'null trigger-hover')
  })
})

test('taps open it, move it and close it', async () => {
  await user.mount(navigation(LOGGED))
  for (const [target, ...open] of [['One', 'One'], ['Two', 'Two'], ['Two'], ['One', 'One'], [AWAY]]) {
    await user.tap(target)
    await user.expectToSettle(() => expectOpen(...open))
  }
  await user.expectLog(
    'One trigger-press',
    'Two trigger-press',
    'null trigger-press',
    'One trigger-press',
    'null outside-press',
  )
})

describe('keys', () => {
  test.each([
    ['a popup', navigationPopup()],
    ['a viewport alone', '<NavigationMenuViewport class="viewport" />'],
  ])('with %s, Tab takes content as following its trigger', ENGINE, async (_, popup) => {
    await user.mount(between(navigation(LOGGED, [item('One'), LINK, item('Two')], popup)))
    await user.focusOn('One')
    await user.press('Enter')
    await user.expectShown('One 1')
    await user.expectMoves(
      ['Tab', 'One 1'],
      ['Shift+Tab', 'One'],
      ['Tab', 'One 1'],
      ['Tab', 'One 2'],
      ['Tab', 'Plain'],
    )
    await expectOpen()
    await user.expectMoves(['Tab', 'Two'], ['ArrowDown', 'Two 1'], ['Escape', 'Two'])
    await user.expectGone('Two 1')
    await user.expectMoves(['Tab', 'After'])
    await user.expectLog('One trigger-press', 'null focus-out', 'Two list-navigation', 'null escape-key')
  })

  test.each([
    ['', 'ArrowRight', 'ArrowDown'],
    ['dir="rtl"', 'ArrowLeft', 'ArrowDown'],
    ['orientation="vertical"', 'ArrowDown', 'ArrowRight'],
  ])('with %s, %s moves along, taking an open popup with it, and %s goes in', async (root, along, into) => {
    await user.mount(navigation(root, [item('One'), item('Two'), LINK]))
    await user.focusOn('One')
    await user.expectMoves([along, 'Two'], [along, 'Plain'], ['Home', 'One'])
    await expectOpen()
    await user.expectMoves(
      [into, 'One 1'],
      ['ArrowDown', 'One 2'],
      ['ArrowUp', 'One 1'],
      ['ArrowUp', 'One'],
      [along, 'Two'],
    )
    await user.expectToSettle(() => expectOpen('Two'))
    await user.expectAttribute('#content-Two', 'data-activation-direction').toBe(along.slice(5).toLowerCase())
    await user.expectMoves([along, 'Plain'])
    await expectOpen()
  })
})

describe('the popup', () => {
  const MOVE = `#popup { transition: width 60s, height 60s, opacity 60s } #popup[data-ending-style] { opacity: 0 }
    #positioner:not([data-instant]) { transition: translate 60s }
    .content[data-activation-direction] { transition: opacity 60s } .content:is([data-starting-style], [data-ending-style]) { opacity: 0 }`
  const expectMoving = (...names) =>
    user
      .eventually(() =>
        document
          .getAnimations()
          .map(({ effect, transitionProperty }) => `${effect.target.id} ${transitionProperty}`)
          .sort(),
      )
      .toEqual(names)
  const expectSize = (...size) =>
    user.eventually(() => [boxOf('#popup').width, boxOf('#popup').height]).toEqual(size)

  test(
    'moves and resizes between triggers, fits its content, and keeps that through its exit',
    ENGINE,
    async () => {
      await user.css(MOVE)
      await user.mount(
        navigation('v-model="value"', undefined, navigationPopup('', 'align="start"')),
        () => ({ value: ref(null) }),
      )
      await user.set({ value: 'One' })
      await expectSize(300, 100)
      await user.expectStill(() => expectMoving())
      await user.set({ value: 'Two' })
      await expectMoving(
        'content-One opacity',
        'content-Two opacity',
        'popup height',
        'popup width',
        'positioner translate',
      )
      expect(await user.run(() => find('#content-One').inert)).toBe(true)
      await user.finishAnimations()
      await user.expectGone('One 1')
      await expectSize(200, 160)
      await user.expectAttribute('#positioner', 'data-instant').toBe('')
      expect((await user.box('#popup')).left).toBe((await user.box('Two')).left)
      await user.css('#content-Two { height: 220px }')
      await expectSize(200, 220)
      await user.set({ value: null })
      await expectMoving('popup opacity')
      await user.expectStill(() => expectSize(200, 220))
      await user.finishAnimations()
      await user.expectGone('#popup')
    },
  )

  test('has its arrow point at the new trigger, though it starts at the old size', async () => {
    await user.css(
      `${MOVE} #popup { position: relative; border: 3px solid } #arrow { width: 10px; height: 10px }`,
    )
    const popup = navigationPopup().replace('<NavigationMenuViewport', '<NavigationMenuArrow id="arrow" />$&')
    await user.mount(navigation('v-model="value"', undefined, popup), () => ({ value: ref('One') }))
    await user.expectShown('One 1')
    await user.set({ value: 'Two' })
    await user.eventually(() => find('#popup').getAnimations().length).toBe(2)
    await user.finishAnimations()
    await user.eventually(() => boxOf('#arrow').left + 5 - (boxOf('Two').left + 40)).toBe(0)
  })

  test('is usable in a native modal dialog, and the first Escape closes it alone', async () => {
    await user.mount(`<dialog id="host" style="overflow: hidden">${navigation()}</dialog>`)
    await user.run(() => all('#host')[0].showModal())
    await user.press('ArrowDown')
    await user.expectShown('One 2')
    await user.expectMoves(['Escape', 'One'])
    await user.expectStill(() => user.expectAttribute('#host', 'open').toBe(''))
  })

  test('closes when KeepAlive puts its page away', async () => {
    await user.mount(
      '<KeepAlive><component :is="Page" v-if="isShown" /></KeepAlive>',
      ({ template }) => ({ Page: { template }, isShown: ref(true) }),
      { template: navigation() },
    )
    await user.focusOn('One')
    await user.expectMoves(['ArrowDown', 'One 1'])
    await user.set({ isShown: false })
    await user.expectGone('#popup')
    await user.set({ isShown: true })
    await user.expectToSettle(() => expectOpen())
    await user.focusOn('One')
    await user.expectMoves(['ArrowDown', 'One 1'])
  })

  test.each(['closed shadow root', 'iframe'])('works in a %s', async (host) => {
    await user.mount(navigation(), undefined, { host })
    await user.focusOn('One')
    await user.expectMoves(['ArrowDown', 'One 1'], ['ArrowDown', 'One 2'], ['Escape', 'One'])
    await user.expectGone('#popup')
  })

  test('closes when its trigger is hidden', async () => {
    await user.mount(navigation(`${LOGGED} default-value="One"`))
    await user.expectShown('One 1')
    await user.css('ul { display: none }')
    await user.expectLog('null trigger-removed')
  })
})

test('kept content keeps its state, and cannot be reached while closed', ENGINE, async () => {
  await user.mount(
    between(
      navigation('', [
        item('One', { content: 'keep-mounted', inside: '<input id="field" />' }),
        item('Two', { content: 'keep-mounted' }),
      ]),
    ),
  )
  await user.focusOn('One')
  await user.expectMoves(['ArrowDown', '#field'], ['x', '#field'], ['Escape', 'One'])
  await user.expectGone('#popup')
  expect(await user.run(() => all('main a').length)).toBe(2)
  await user.expectMoves(
    ['Tab', 'Two'],
    ['Tab', 'After'],
    ['Shift+Tab', 'Two'],
    ['ArrowLeft', 'One'],
    ['ArrowDown', '#field'],
  )
  expect(await user.run(() => find('#field').value)).toBe('x')
})

describe('nested', () => {
  const routed = `<NavigationMenuLink as-child close-on-click><RouterLink to="/next">Routed</RouterLink></NavigationMenuLink>`
  const nested = (root, popup) =>
    user.mount(
      between(
        navigation(LOGGED, [
          item('One', {
            inside: navigation(
              `id="inner" orientation="vertical" ${root}`,
              [item('A'), item('B', { inside: routed })],
              popup,
            ),
          }),
          item('Two'),
        ]),
      ),
      undefined,
      { router: true },
    )

  test("in a popup of its own, it keeps its parent open, and a router's link closes both", async () => {
    await nested('', navigationPopup('-inner', 'side="right"'))
    await user.moveTo('One')
    await user.moveTo('B', 4)
    await user.moveTo('Routed', 6)
    await user.expectStill(() => expectOpen('One', 'B'), 300)
    expect(await user.run(() => find('#inner').localName)).toBe('div')
    await user.click('Routed')
    await user.eventually(() => location.hash).toBe('#/next')
    await user.expectLog('One trigger-hover', 'null link-press')
    await user.expectGone('#popup-inner')
  })

  test('Escape closes one level at a time', async () => {
    await nested('', navigationPopup('-inner', 'side="right"'))
    await user.focusOn('One')
    await user.expectMoves(['ArrowDown', 'A'], ['ArrowRight', 'A 1'], ['Escape', 'A'], ['Escape', 'One'])
  })

  test('inline, it always shows one item, and Escape and links close its parent', async () => {
    await user.css('#content-One { width: 500px; height: auto } #inner { display: flex }')
    await nested('default-value="A"', '<NavigationMenuViewport class="viewport" />')
    await user.focusOn('One')
    await user.expectMoves(['ArrowDown', 'A'], ['Enter', 'A'])
    await user.expectToSettle(() => expectOpen('One', 'A'))
    await user.expectMoves(['ArrowDown', 'B'], ['Tab', 'Routed'], ['Escape', 'One'])
    await user.expectGone('#popup')
    await user.moveTo('One')
    await user.moveTo('B', 4)
    await user.moveTo('Routed', 1)
    await user.click('Routed')
    await user.expectLog('One list-navigation', 'null escape-key', 'One trigger-hover', 'null link-press')
  })
})

test.each([
  ['a popup', navigationPopup()],
  ['no popup', '<NavigationMenuViewport />'],
])(
  "the default item of a menu with %s outlasts a dialog's first focus, but not the user's Tab",
  async (_, popup) => {
    await user.mount(
      `<DialogRoot><DialogTrigger>Open</DialogTrigger><DialogPopup aria-label="Site" class="dialog">
      <button>Before</button><button>Beside</button>${navigation(`default-value="One" ${LOGGED}`, undefined, popup)}
    </DialogPopup></DialogRoot>`,
    )
    await user.expectMoves(['Tab', 'Open'], ['Enter', 'Before'])
    await user.expectToSettle(() => user.expectShown('One 1'))
    await user.expectLog()
    await user.press('Tab')
    await user.expectLog('null focus-out')
  },
)
