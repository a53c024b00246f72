// @module-tag accordion
// @module-tag collapsible
import { describe, expect, test } from 'vitest'
import { accordion, collapsible } from '../helpers/layouts.js'
import * as user from './harness/user.js'

const ENGINE = { tags: ['engine'] }
const SLIDE = `.panel { overflow: hidden; height: var(--accordion-panel-height); transition: height 60s linear }
  #panel { height: var(--collapsible-panel-height) }
  .panel[data-starting-style], .panel[data-ending-style] { height: 0 !important }`
const BLOCK = `<div id="block" :style="{ height: height + 'px' }" />`
const withHeight = () => ({ height: ref(100), open: ref(false) })

/** Where each running animation of a height goes from and to. */
const expectSlides = (...slides) =>
  user
    .eventually(() =>
      document
        .getAnimations()
        .map(({ effect }) => effect.getKeyframes().map(({ height }) => Math.round(parseFloat(height)))),
    )
    .toEqual(slides)
const expectHeight = (height) => user.eventually(() => all('#panel')[0]?.offsetHeight).toBe(height)

describe('the height', () => {
  test('animates in, then follows its content, and animates out from there', ENGINE, async () => {
    await user.css(SLIDE)
    await user.mount(collapsible('', '', BLOCK), withHeight)
    await user.click('#trigger')
    await expectSlides([0, 100])
    await user.finishAnimations()
    await user
      .eventually(() => find('#panel').style.getPropertyValue('--collapsible-panel-height'))
      .toBe('auto')
    await user.set({ height: 160 })
    await expectHeight(160)
    await user.click('#trigger')
    await expectSlides([160, 0])
    await user.finishAnimations()
    await user.expectGone('#panel')
  })

  test.each([
    ['padding: 10px', 100],
    ['padding: 10px; border: 2px solid; box-sizing: border-box', 124],
    ['display: flex; flex-direction: column; justify-content: end', 100],
  ])('is measured right with %s', async (style, height) => {
    await user.css(`${SLIDE} .panel { ${style} } #block { flex: none }`)
    await user.mount(collapsible('', 'keep-mounted', BLOCK), withHeight)
    await user.click('#trigger')
    await expectSlides([0, height])
  })

  test('turns round from where it is', async () => {
    await user.css(SLIDE)
    await user.mount(collapsible('default-open', '', BLOCK), withHeight)
    await user.click('#trigger')
    await expectSlides([100, 0])
    await user.run(() =>
      Object.assign(document.getAnimations()[0], { currentTime: 30_000, playbackRate: 0.001 }),
    )
    await user.click('#trigger')
    await expectSlides([50, 100])
  })

  test('of the item that closes animates beside the one that opens, each time', async () => {
    await user.css(SLIDE)
    await user.mount(accordion(`:default-value="['a']"`, { content: BLOCK }), withHeight)
    for (const name of ['b', 'c']) {
      await user.click(name)
      await expectSlides([120, 0], [0, 120])
      await user.finishAnimations()
      await user.eventually(() => all('.panel').length).toBe(1)
    }
  })

  test('has keyframes only for a change, not for a panel that starts open', async () => {
    await user.css(`.panel { overflow: hidden; animation: grow 60s } .panel[data-closed] { animation-name: shrink }
      @keyframes grow { from { height: 0 } to { height: var(--collapsible-panel-height) } }
      @keyframes shrink { from { height: var(--collapsible-panel-height) } to { height: 0 } }`)
    await user.mount(collapsible('default-open', '', BLOCK), withHeight)
    await user.expectStill(() => expectSlides())
    await user.click('#trigger')
    await expectSlides([100, 0])
    await user.finishAnimations()
    await user.expectGone('#panel')
    await user.click('#trigger')
    await expectSlides([0, 100])
  })
})

describe('hiddenUntilFound', () => {
  const FAR = `<div style="height: 2000px" /><p id="deep">Needle</p>`

  test('a link to its content opens it at once, through one around it, and it then closes as usual', async () => {
    await user.css(`${SLIDE} :root { interpolate-size: allow-keywords }`)
    const inner = accordion('hidden-until-found', { values: "['a']", content: FAR })
    await user.mount(
      `<a href="#deep">Go</a>${collapsible('@open-change="(open, { reason }) => log.push([open, reason])"', 'hidden-until-found', inner)}`,
    )
    await user.expectAttribute('#panel', 'hidden').toBe('until-found')
    await user.click('Go')
    await user.expectShown('Needle')
    await user.expectLog([true, 'none'])
    await expectSlides()
    await user.run(() => find('#trigger').click())
    await user.eventually(() => document.getAnimations().length).toBe(1)
    await user.finishAnimations()
    await user.expectAttribute('#panel', 'hidden').toBe('until-found')
  })

  test("the browser's search for its text opens it", async () => {
    await user.mount(
      `<a href="#:~:text=Needle">Go</a>${accordion('hidden-until-found', { values: "['a']", content: FAR })}`,
    )
    await user.click('Go')
    await user.expectAttribute('a', 'aria-expanded').toBe('true')
    await user.expectShown('Needle')
  })

  test('it stays hidden if its owner refuses, and a press still animates it', async () => {
    await user.css(SLIDE)
    await user.mount(
      `<a href="#block">Go</a>${collapsible(':open @open-change="log.push($event)"', 'hidden-until-found', BLOCK)}`,
      withHeight,
    )
    await user.click('Go')
    await user.expectLog(true)
    await user.expectToSettle(() => user.expectAttribute('#panel', 'hidden').toBe('until-found'))
    await user.set({ open: true })
    await expectSlides([0, 100])
  })
})

describe('focus', ENGINE, () => {
  test('goes to the trigger when its panel closes around it', async () => {
    await user.css(SLIDE)
    await user.mount(
      collapsible('v-model:open="open"', '', '<button @click="open = false">Done</button>'),
      () => ({ open: ref(true) }),
    )
    await user.focusOn('Done')
    await user.press('Enter')
    await user.expectFocus('#trigger')
  })

  test('stops on each trigger and in an open panel, and in no closed one', async () => {
    await user.mount(
      `${accordion('hidden-until-found', { content: `<button>In {{ value }}</button>` })}<button>After</button>`,
    )
    await user.focusOn('a')
    for (const [key, name] of [
      ['Tab', 'b'],
      [' ', 'b'],
      ['Tab', 'In b'],
      ['Tab', 'c'],
      ['Tab', 'After'],
    ]) {
      await user.press(key)
      await user.expectFocus(name)
    }
  })
})

test('a tap opens an item, and another closes it', async () => {
  await user.mount(accordion())
  await user.tap('a')
  await user.expectShown('Panel a')
  await user.tap('a')
  await user.expectGone('Panel a')
  expect(await user.run(() => all('[aria-controls]').length)).toBe(0)
})
