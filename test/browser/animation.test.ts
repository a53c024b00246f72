// @module-tag shared
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { buttonMenus, cards, perEngine } from './harness/families.js'
import { items, menu } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, css, eventually, expectAttribute, expectGone, expectShown, mount, press, run } = user

// Animations last a minute and the tests finish them by script, so that no test depends on their timing.
const running = () => document.getAnimations().filter((each) => each.playState === 'running').length

async function expectToPlay() {
  await eventually(running).toBe(1)
  await user.expectStill(() => eventually(() => !!find('#popup')).toBe(true))
  await user.finishAnimations()
}

const TRANSITION =
  '#popup { transition: opacity 60s } #popup[data-starting-style], #popup[data-ending-style] { opacity: 0 }'
const VUE =
  '.v-enter-active, .v-leave-active { transition: opacity 60s } .v-enter-from, .v-leave-to { opacity: 0 }'

const around = (content) =>
  `<MenuRoot v-slot="{ open }"><MenuTrigger id="trigger">Edit</MenuTrigger>${content}</MenuRoot>`

/**
 * Expects an animation on opening and on closing. Vue waits for `transitionend`, which fires when the test
 * finishes the animation.
 */
async function expectBothWays() {
  await click('#trigger')
  await expectToPlay()
  await user.pause()
  await press('Escape')
  await expectToPlay()
  await expectGone('#popup')
  await user.expectFocus('#trigger')
}

describe.each(perEngine([buttonMenus[0], buttonMenus[1], cards[0], cards[1]]))('$name', ({ name, open }) => {
  test.each([
    ['transitions', TRANSITION, '{}'],
    ['transitions, kept mounted', TRANSITION, '{ keepMounted: true }'],
    [
      'keyframes',
      '@keyframes in { from { opacity: 0 } } @keyframes out { to { opacity: 0 } } #popup { animation: in 60s } #popup[data-ending-style] { animation: out 60s }',
      '{}',
    ],
    [
      '@starting-style',
      '#popup { transition: opacity 60s } #popup[data-closed] { opacity: 0 } @starting-style { #popup[data-open] { opacity: 0 } }',
      '{}',
    ],
  ])('%s play in and out', async (_, style, place) => {
    await css(style)
    await mount(`<${name} :place="${place}" :root="{ onOpenChangeComplete: (open) => log.push(open) }" />`)
    await open()
    await expectToPlay()
    await eventually(() => log.at(-1)).toBe(true)
    await press('Escape')
    await expectAttribute('#popup', 'data-ending-style').toBe('')
    await expectToPlay()
    await expectGone('#popup')
    expect(await run(() => log.filter((entry) => typeof entry === 'boolean'))).toEqual([true, false])
    expect(await run(() => all('[data-ending-style]').length)).toBe(0)
  })

  test('an exit by script plays out', async () => {
    await mount(`<${name} />`)
    await open()
    await run(() => addEventListener('keydown', () => find('#popup').animate({ opacity: 0 }, 60_000), true))
    await press('Escape')
    await expectToPlay()
    await expectGone('#popup')
  })

  test('reopened halfway out, it stays', async () => {
    await css(TRANSITION)
    await mount(`<${name} />`)
    await open()
    await expectToPlay()
    await press('Escape')
    await eventually(running).toBe(1)
    await user.moveTo({ x: 10, y: 10 })
    await open()
    await user.finishAnimations()
    await user.expectStill(() => expectShown('#popup'))
    await expectAttribute('#popup', 'data-open').toBe('')
  })

  test.each([
    [
      'an endless animation',
      '@keyframes pulse { to { opacity: .5 } } #popup { animation: pulse 1s infinite }',
      '{}',
    ],
    ['`animated: false`', TRANSITION, '{ animated: false }'],
  ])('%s holds nothing up', async (_, style, root) => {
    await css(style)
    await mount(`<${name} :root="${root}" />`)
    await open()
    await press('Escape')
    await expectGone('#popup')
  })
})

test("the card's older attributes animate it too", async () => {
  await css(
    TRANSITION.replace('data-starting-style', 'data-entering').replace('data-ending-style', 'data-exiting'),
  )
  await mount('<PreviewCardParts />')
  await cards[0].open()
  await expectToPlay()
  await press('Escape')
  await expectToPlay()
  await expectGone('#popup')
})

describe("Vue's <Transition>", () => {
  const popup = (attributes = '') => `<MenuPopup id="popup" ${attributes}>${items('Cut')}</MenuPopup>`

  test.each([
    [
      'around the positioner',
      around(`<Transition><MenuPositioner v-if="open" keep-mounted>${popup()}</MenuPositioner></Transition>`),
    ],
    [
      'around the popup',
      around(`<MenuPositioner><Transition appear>${popup('v-if="open"')}</Transition></MenuPositioner>`),
    ],
    [
      'with v-show',
      around(
        `<MenuPositioner keep-mounted><Transition>${popup('v-show="open"')}</Transition></MenuPositioner>`,
      ),
    ],
  ])('%s', async (_, template) => {
    await css(VUE)
    await mount(template)
    await expectBothWays()
  })

  test('with a composable', async () => {
    await css(VUE)
    await mount(
      `<button id="trigger" v-bind="getTriggerProps()">Edit</button>
       <Transition><div v-if="open" v-bind="getPositionerProps()"><div id="popup" v-bind="getPopupProps()">Cut</div></div></Transition>`,
      () => Plinth.useMenu(),
    )
    await expectBothWays()
  })
})

describe('motion-v', () => {
  const FADE =
    ':initial="{ opacity: 0 }" :animate="{ opacity: 1 }" :exit="{ opacity: 0 }" :transition="{ duration: 60 }"'
  const child = `as-child><MotionDiv id="popup" ${FADE}>${items('Cut')}</MotionDiv>`

  test.each([
    [
      'around the popup',
      `<MenuPositioner><AnimatePresence><MenuPopup v-if="open" ${child}</MenuPopup></AnimatePresence></MenuPositioner>`,
    ],
    [
      'around the positioner',
      `<AnimatePresence><MenuPositioner v-if="open" keep-mounted><MenuPopup ${child}</MenuPopup></MenuPositioner></AnimatePresence>`,
    ],
    [
      'through `as`',
      `<MenuPositioner><AnimatePresence><MenuPopup v-if="open" id="popup" :as="MotionDiv" ${FADE}>${items('Cut')}</MenuPopup></AnimatePresence></MenuPositioner>`,
    ],
  ])('%s', async (_, content) => {
    await mount(around(content), () => ({ MotionDiv: Vue.resolveComponent('MotionDiv') }), { motion: true })
    await expectBothWays()
  })
})

test('an item cannot be picked again during the exit', async () => {
  await css(TRANSITION)
  await mount(menu(items('Cut')))
  await click('#trigger')
  await expectToPlay()
  await click('Cut')
  await user.expectLog('Cut')
  await click('Cut')
  await user.expectStill(() => user.expectLog('Cut'))
})
