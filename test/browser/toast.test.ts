import { describe, expect, test } from 'vitest'
import { expectAnnounced, expectAnnouncerIn, recordAnnouncements } from './harness/announcements.js'
import { dialog, report, toaster } from './harness/markup.js'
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
  moveTo,
  press,
  run,
  swipe,
} = user

const AWAY = { x: 100, y: 600 }

const show = (before = '', options, host) =>
  user.mount(
    `<input id="field" />${before}${toaster(options)}`,
    () => ({ toasts: Plinth.createToastManager() }),
    { host },
  )

async function add(id, options) {
  await run(
    (id, options) =>
      void state.toasts.add({
        id,
        title: `Toast ${id}`,
        onClose: () => log.push(`closed ${id}`),
        ...options,
      }),
    id,
    options ?? {},
  )
  await eventually((id) => !!find(`#${id}`), id).toBe(true)
}

async function expectToLast(id, ms) {
  await expectStill(() => eventually((id) => !!find(`#${id}`), id).toBe(true), ms - 20)
  await clock.advance(40)
  await expectGone(`#${id}`)
}

const variable = (target, name) =>
  eventually((target, name) => find(target).style.getPropertyValue(name), target, name)

describe('its time stands still', () => {
  test.each([
    ['under the pointer', () => moveTo('#a'), () => moveTo(AWAY)],
    ['with focus in it', () => press('F6'), () => press('F6')],
    [
      'while the user is in another window',
      ...['blur', 'focus'].map((type) => () => run((type) => dispatchEvent(new Event(type)), type)),
    ],
  ])('%s, and goes on from there', { tags: 'engine' }, async (_, pause, resume) => {
    await show()
    await user.focusOn('#field')
    await clock.stop()
    await add('a')
    await clock.advance(3000)
    await pause()
    await user.pause(9000)
    await resume()
    await expectToLast('a', 2000)
  })

  test.each([
    ['its button', () => click('Dismiss a')],
    ['a swipe', () => swipe('Toast a', { x: 60 }).then(clock.stop)],
    ['a tap', () => user.tap('Dismiss a').then(clock.stop)],
  ])('for none after one was closed by %s', async (_, close) => {
    await show()
    await clock.stop()
    await add('a')
    await close()
    await expectGone('#a')
    await moveTo(AWAY)
    await add('b')
    await expectToLast('b', 5000)
  })
})

test('the stack has indexes, heights and offsets, which follow its content', async () => {
  await user.css(
    '#viewport > * { min-height: 0 !important; height: 10px } #viewport p { margin: 0 } #viewport button { display: none }',
  )
  await show()
  for (const id of ['a', 'b', 'c']) await add(id, { timeout: 0 })
  const stack = () =>
    ['c', 'b', 'a'].map((id) =>
      ['index', 'offset-y', 'height']
        .map((name) => find(`#${id}`).style.getPropertyValue(`--toast-${name}`))
        .join(),
    )
  await eventually(stack).toEqual(['0,0px,20px', '1,20px,20px', '2,40px,20px'])
  await run(() => state.toasts.update('c', { description: 'More' }))
  await eventually(stack).toEqual(['0,0px,40px', '1,40px,20px', '2,60px,20px'])
  await variable('#viewport', '--toast-frontmost-height').toBe('40px')
  await user.css('#viewport h2 { line-height: 30px !important }')
  await eventually(stack).toEqual(['0,0px,50px', '1,50px,30px', '2,80px,30px'])
  expect(await run(() => all('[data-behind]').length)).toBe(2)
  await moveTo('#viewport')
  await eventually(() => all('[data-expanded]').length).toBe(7)
})

describe.each(['mouse', 'touch'])('a swipe by %s', (by) => {
  test(
    'follows, springs back, resists the wrong way, and closes',
    { tags: by === 'mouse' ? ['engine'] : [] },
    async () => {
      await user.css('[data-ending-style] { opacity: 0; transition: opacity 60s }')
      await show()
      await add('a', { timeout: 0 })
      let letGo = await swipe('Toast a', { x: 32 }, { by, holds: true })
      await variable('#a', '--toast-swipe-movement-x').toBe('32px')
      await run(() =>
        find('#viewport').dispatchEvent(new PointerEvent('pointerleave', { pointerType: 'mouse' })),
      )
      await user.expectAttribute('#a', 'data-expanded').toBe('')
      await letGo()
      await variable('#a', '--toast-swipe-movement-x').toBe('0px')

      letGo = await swipe('Toast a', { y: -144 }, { by, holds: true })
      await variable('#a', '--toast-swipe-movement-y').toBe('-12px')
      await letGo()
      await expectLog()
      await swipe('Toast a', { y: 56 }, { by })
      await expectLog('closed a')
      await user.expectAttribute('#a', 'data-swipe-direction').toBe('down')
    },
  )

  test('does not start along another axis, nor with a mouse on a button', async () => {
    await show('', { root: 'swipe-direction="left"' })
    await add('a', { timeout: 0 })
    await swipe('Dismiss a', { x: -200 }, { by: 'mouse' })
    await swipe('Toast a', { y: 56 }, { by })
    await expectLog()
    await swipe('Toast a', { x: -56 }, { by })
    await expectLog('closed a')
  })
})

describe('keys', { tags: 'engine' }, () => {
  test('F6 goes to the toasts, Escape closes one after another, and focus returns', async () => {
    await show()
    await user.focusOn('#field')
    for (const id of ['a', 'b']) await add(id, { timeout: 0 })
    await press('F6')
    await expectFocus('#viewport')
    await press('Tab')
    await expectFocus('#b')
    await press('Escape')
    await expectFocus('#a')
    await press('Escape')
    await expectFocus('#field')
    await expectLog('closed b', 'closed a')
  })

  test.each([[['Shift+Tab']], [['Tab', 'Tab', 'Tab']], [['Escape']]])(
    'after F6, %j leads back',
    async (keys) => {
      await show('<button>Next</button>')
      await user.focusOn('#field')
      await add('a', { timeout: 0 })
      await press('F6', ...keys)
      await expectFocus('#field')
    },
  )

  test.each(['before it closes', 'as it closes'])(
    'if what focus came from is removed %s, focus goes to the control after that',
    async (when) => {
      await user.mount(
        `<button>First</button><button v-if="isMade">Made</button><button>Next</button>${toaster()}`,
        () => ({ toasts: Plinth.createToastManager(), isMade: ref(true) }),
      )
      await user.focusOn('Made')
      await add('a', { timeout: 0 })
      await press('F6', 'Tab')
      await expectFocus('#a')
      if (when === 'before it closes') await user.set({ isMade: false })
      await run(() => ((state.isMade = false), state.toasts.close('a')))
      await expectFocus('Next')
    },
  )

  test('a click on its close button hands focus back, and hides nothing that has focus', async () => {
    await show()
    await click('#field')
    for (const id of ['a', 'b']) await add(id, { timeout: 0 })
    await click('Dismiss b')
    await expectFocus('#field')
    expect(await run(() => all('[aria-hidden]').length)).toBe(0)
  })
})

describe('over a modal', { tags: 'engine' }, () => {
  test.each(['before', 'after'])(
    'added %s it opened, it is live and works, and the dialog stays',
    async (when) => {
      await user.css('.backdrop, .dialog { z-index: 50 }')
      await show(dialog('d', '', { root: report('d') }))
      if (when === 'before') await add('a', { timeout: 0 })
      await click('Open d')
      await expectFocus('Close d')
      if (when === 'after') await add('a', { timeout: 0 })
      await recordAnnouncements()
      await add('b', { timeout: 0 })
      await eventually(() => window.announcerRoots.at(-1)?.textContent.trim()).toBe('Toast b')
      await expectAnnouncerIn('body')
      await press('F6', 'Tab', 'Escape')
      await expectFocus('#a')
      await click('Dismiss a')
      await expectFocus('Close d')
      await expectLog('d open:trigger-press', 'closed b', 'closed a')
    },
  )

  test.each([
    ['closed', () => find('#host').close()],
    ['removed', () => find('#host').remove()],
  ])('in a native one it is usable and announced, and outlasts its being %s', async (_, end) => {
    await show('<dialog id="host" style="overflow: hidden; transform: scale(1)"><button>In</button></dialog>')
    await add('a', { timeout: 0 })
    const { right, bottom } = await box('#a')
    await run(() => all('#host')[0].showModal())
    await expectShown('Dismiss a')
    expect(await box('#a')).toMatchObject({ right, bottom })
    await click('Dismiss a')
    await expectGone('#a')
    await run(end)

    await run(() =>
      document.body.append(
        Object.assign(all('#host')[0] ?? document.createElement('dialog'), { id: 'host' }),
      ),
    )
    await add('b', { timeout: 0 })
    await run(() => (state.toasts.close(), Vue.nextTick()))
    await expectGone('#b')
    await run(() => all('#host')[0].showModal())
    await recordAnnouncements()
    await add('c', { timeout: 0 })
    await expectAnnounced('Toast c')
    await expectAnnouncerIn('#host')
    await run(end)
    await expectShown('Dismiss c')
    expect(await run(() => [find('#viewport').parentNode.localName, find('#viewport').popover])).toEqual([
      'body',
      null,
    ])
  })
})

test('in a fullscreen element it is usable', async () => {
  await show(
    `<div id="host" style="background: white"><button @click="$event.target.parentNode.requestFullscreen()">Full</button></div>`,
  )
  await click('Full')
  await eventually(() => document.fullscreenElement?.id).toBe('host')
  await add('a', { timeout: 0 })
  await click('Dismiss a')
  await expectLog('closed a')
  await run(() => document.exitFullscreen())
})

test.each(['closed shadow root', 'iframe'])('in a %s it stays there, and works', async (host) => {
  await show('', undefined, host)
  await add('a', { timeout: 0 })
  expect(await run(() => find('#a').getRootNode() === find('#field').getRootNode())).toBe(true)
  await click('Dismiss a')
  await expectLog('closed a')
})

describe.each([
  [
    'parts',
    `<ToastProvider :toast-manager="toasts" v-slot="{ toasts }"><ToastViewport>
      <ToastPositioner v-for="toast in toasts" :key="toast.id" :toast><ToastRoot :toast :id="toast.id"><ToastArrow id="arrow" /><ToastTitle /></ToastRoot></ToastPositioner>
    </ToastViewport></ToastProvider>`,
    () => ({ toasts: Plinth.createToastManager() }),
  ],
  [
    'the composable',
    `<Teleport :to="toasts.container.value"><div v-bind="toasts.getViewportProps()">
      <div v-for="toast in toasts.toasts.value" :key="toast.id" v-bind="toasts.getPositionerProps(toast)">
        <div :id="toast.id" v-bind="toasts.getRootProps(toast)"><i id="arrow" v-bind="toasts.getArrowProps(toast)" /><p v-bind="toasts.getTitleProps(toast)">{{ toast.title }}</p></div>
      </div>
    </div></Teleport>`,
    () => ({ toasts: Plinth.useToast() }),
  ],
])('an anchored toast from %s', (_, template, setup) => {
  test('sits above its anchor, also in a dialog', async () => {
    await user.css('.backdrop, .dialog { z-index: 50 } #a > * { margin: 0 }')
    const copy = `<button style="margin: 60px" @click="toasts.add({ id: 'a', title: 'Copied', positionerProps: { anchor: $event.target, sideOffset: 6 } })">Copy</button>`
    await user.mount(dialog('d', copy) + template, setup)
    await click('Open d')
    await click('Copy')
    await expectShown('Copied')
    await eventually(() => Math.round(boxOf('Copy').top - boxOf('#a').bottom)).toBe(6)
    await user.expectAttribute('#arrow', 'data-side').toBe('top')
  })
})

test('ten thousand at once render a few dozen, and all close', async () => {
  await show()
  await run(() => {
    for (let n = 0; n < 10_000; n++) state.toasts.add({ title: `${n}`, onRemove: () => log.push(n) })
  })
  await eventually(() => [
    all('[role=dialog]').length,
    all('[role=dialog]:not([inert])').map(
      ({ firstElementChild }) => firstElementChild.firstElementChild.textContent,
    ),
  ]).toEqual([53, ['9999', '9998', '9997']])
  await run(() => state.toasts.close())
  await eventually(() => [all('[role=dialog]').length, new Set(log).size, log.length]).toEqual([
    0, 10_000, 10_000,
  ])
})

test('a finger on or near its button swipes it and presses nothing, and an unsteady tap still presses', async () => {
  await show()
  const addWithAction = (id) =>
    run((id) => {
      const actionProps = { children: 'Undo', onClick: () => log.push('undo') }
      state.toasts.add({
        id,
        title: 'Saved',
        timeout: 0,
        actionProps,
        onClose: () => log.push(`closed ${id}`),
      })
    }, id)

  await addWithAction('a')
  await swipe('Undo', { x: 24 }, { by: 'touch' })
  await swipe('Undo', { x: 64 })
  await expectLog()
  await swipe('Undo', { x: 64 }, { by: 'touch' })
  await user.expectGone('#a')

  await addWithAction('b')
  const { left, bottom } = await user.box('Undo')
  await swipe({ x: left + 10, y: bottom + 3 }, { x: 64 }, { by: 'touch' })
  await user.expectGone('#b')

  await addWithAction('c')
  const at = await user.box('Undo')
  const [x, y] = [at.left + 10, at.top + 10]
  await user.atOnce(() =>
    Promise.all([
      user.touch('touchStart', { x, y }),
      user.touch('touchMove', { x: x + 7, y }),
      user.touch('touchEnd'),
    ]),
  )
  await expectLog('closed a', 'closed b', 'undo')
})

test('focus goes where the user sends it, when leaving a toast closes that', async () => {
  await show('<input id="other" />')
  await add('a', { timeout: 0 })
  await click('#field')
  await press('F6', 'Tab')
  await run(() => focused().addEventListener('blur', () => state.toasts.close('a')))
  await click('#other')
  await expectLog('closed a')
  await user.expectToSettle(() => expectFocus('#other'), 50)
})
