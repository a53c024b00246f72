import { describe, expect, test } from 'vitest'
import { tabs } from '../helpers/layouts.js'
import * as user from './harness/user.js'

const ENGINE = { tags: ['engine'] }
const between = (markup) => `<button>Before</button>${markup}<button>After</button>`
const expectPanels = (...values) =>
  user
    .eventually(() => all('[role=tabpanel]:not([hidden])').map(nameOf))
    .toEqual(values.map((value) => `Panel ${value}`))
const withValues = () => ({ values: ref(['a', 'b', 'c']), value: ref('b'), isWide: ref(false) })

describe('keys', () => {
  test('Tab enters at the chosen tab, arrows only move, and Enter or Space chooses', ENGINE, async () => {
    await user.mount(between(tabs('default-value="b"')))
    await user.focusOn('Before')
    await user.expectMoves(
      ['Tab', 'b'],
      ['ArrowRight', 'c'],
      ['ArrowRight', 'a'],
      ['End', 'c'],
      ['ArrowDown', 'c'],
      ['Home', 'a'],
    )
    await expectPanels('b')
    await user.expectMoves(['Tab', 'Panel b'], ['Shift+Tab', 'b'], ['ArrowLeft', 'a'], ['Enter', 'a'])
    await expectPanels('a')
    await user.press('End', ' ')
    await expectPanels('c')
  })

  test('with activateOnFocus, a disabled tab is reached but not chosen', async () => {
    await user.mount(
      tabs('orientation="vertical"', {
        list: 'activate-on-focus :loop-focus="false"',
        tab: `:disabled="value === 'b'"`,
      }),
    )
    await user.focusOn('a')
    await user.expectMoves(['ArrowDown', 'b'], ['Enter', 'b'])
    await user.click('b')
    await user.expectStill(() => expectPanels('a'))
    await user.expectMoves(['ArrowDown', 'c'], ['ArrowDown', 'c'])
    await expectPanels('c')
    await user.expectAttribute('Panel c', 'data-activation-direction').toBe('down')
  })

  test('arrows follow the screen as tabs are inserted and moved', async () => {
    await user.mount(tabs('', { values: 'values' }), withValues)
    await user.set({ values: ['c', 'new', 'a', 'b'] })
    await user.focusOn('c')
    await user.expectMoves(['ArrowRight', 'new'], ['ArrowRight', 'a'], ['ArrowRight', 'b'])
  })
})

describe('focus', ENGINE, () => {
  test.each([
    ['b', ['a', 'c'], 'c'],
    ['c', ['a', 'b'], 'b'],
    ['b', ['x', 'y'], 'y'],
  ])('goes from %s, when the tabs become %o, to %s', async (from, values, to) => {
    await user.mount(tabs('', { values: 'values' }), withValues)
    await user.click(from)
    await user.set({ values })
    await user.expectFocus(to)
    await expectPanels(values[0])
  })

  test('goes to the new panel from a button in the old one', async () => {
    await user.mount(tabs('v-model="value"', { content: '<button @click="next">Next</button>' }), () => {
      const value = ref('a')
      return { value, next: () => (value.value = 'c') }
    })
    await user.focusOn('Next')
    await user.press('Enter')
    await user.expectFocus('Panel c')
  })

  test('leaves a field, which hears of it, before its panel goes', async () => {
    await user.mount(
      tabs('', { content: `<input id="field" @blur="log.push($event.target.isConnected)" />` }),
    )
    await user.click('#field')
    await user.click('b')
    await user.expectLog(true)
  })

  test('cannot reach a kept panel, whose state lasts', async () => {
    await user.css('[role=tabpanel] { display: flex }')
    await user.mount(
      between(tabs('', { values: "['a', 'b']", panel: 'keep-mounted', content: '<input :id="value" />' })),
    )
    await user.click('#a')
    await user.type('hi')
    await user.click('b')
    await user.expectMoves(['Tab', 'Panel b'], ['Tab', '#b'], ['Tab', 'After'])
    await user.click('a')
    await user.eventually(() => find('#a')?.value).toBe('hi')
  })
})

test('only the main button chooses, and so does a tap', async () => {
  await user.mount(tabs('', { list: 'activate-on-focus' }))
  await user.click('b', 'middle')
  await user.click('b', 'right')
  await user.expectStill(() => expectPanels('a'))
  await user.tap('c')
  await expectPanels('c')
})

test('the list scrolls to the chosen tab, and the page does not', async () => {
  await user.css(
    '#list { display: flex; width: 200px; overflow: auto; margin-top: 2000px } [role=tab] { flex: 0 0 150px }',
  )
  await user.mount(tabs('v-model="value"'), withValues)
  await user.eventually(() => find('#list').scrollLeft).toBe(100)
  await user.set({ value: 'c' })
  await user.eventually(() => find('#list').scrollLeft).toBe(250)
  await user.set({ value: 'a' })
  await user.eventually(() => [find('#list').scrollLeft, scrollY]).toEqual([0, 0])
})

test('one panel that follows the value keeps focus, and leaves nothing running', async () => {
  await user.mount(
    `<TabsRoot :value><TabsPanel :value><button @click="value++">Next</button></TabsPanel></TabsRoot>`,
    () => ({ value: ref(0) }),
  )
  await user.click('Next')
  await user.expectStill(() => user.expectFocus('Next'))
  const framesAskedFor = await user.run(async () => {
    const first = requestAnimationFrame(() => {})
    await frames(3)
    return requestAnimationFrame(() => {}) - first
  })
  expect(framesAskedFor).toBe(4)
})

test('panels animate past each other, and the one that leaves is inert', async () => {
  await user.css(
    `[role=tabpanel] { transition: opacity 60s } [data-starting-style], [data-ending-style] { opacity: 0 }`,
  )
  await user.mount(tabs())
  await user.expectStill(() => user.eventually(() => document.getAnimations().length).toBe(0))
  await user.click('b')
  await user
    .eventually(() => all('[role=tabpanel]').map((panel) => [panel.inert, panel.getAnimations().length]))
    .toEqual([
      [true, 1],
      [false, 1],
    ])
  await user.finishAnimations()
  await expectPanels('b')
})

describe('router links', () => {
  const start = () =>
    user.mount(
      tabs(':value="$route.params.page || null" @value-change="log.push($event)"', {
        list: 'activate-on-focus',
        tab: `:as="RouterLink" :to="'/' + value" :native-button="false"`,
      }),
      () => ({ RouterLink: Vue.resolveComponent('RouterLink') }),
      { router: true },
    )

  test('follow a click, an arrow key and the history', async () => {
    await start()
    await user.click('a')
    await expectPanels('a')
    await user.press('ArrowRight')
    await expectPanels('b')
    await user.run(() => history.back())
    await expectPanels('a')
    await user.expectLog('a', 'b')
  })

  test('leave the choice alone when they open elsewhere', async () => {
    await start()
    await user.run(() => addEventListener('click', (event) => event.preventDefault()))
    await user.holding('Control', () => user.click('b'))
    await user.expectLog()
  })
})

describe('the indicator', () => {
  const STYLE = `#list { display: flex; gap: 3.5px; border: 2px solid; padding: 5px; width: 300px; overflow: auto }
    [role=tab] { flex: none; width: 50.5px } .wide { width: 280px }
    #mark, #other { position: absolute; width: var(--active-tab-width); height: var(--active-tab-height) }
    #mark { left: var(--active-tab-left); top: var(--active-tab-top) }
    #other { right: var(--active-tab-right); bottom: var(--active-tab-bottom) }`
  const inList = '<TabsIndicator id="mark" /><TabsIndicator id="other" />'

  async function start(outer = '') {
    await user.css(STYLE)
    const markup = tabs('v-model="value"', {
      values: 'values',
      inList,
      tab: `:class="{ wide: isWide && value === 'a' }"`,
    })
    await user.mount(`<div id="outer" style="${outer}">${markup}</div>`, withValues)
  }
  const expectAt = (tab) =>
    user
      .eventually((tab) => {
        const offBy = (mark) =>
          ['left', 'top', 'width', 'height'].map((key) => Math.abs(boxOf(mark)[key] - boxOf(tab)[key]))
        return !!find('#mark') && Math.max(...offBy('#mark'), ...offBy('#other')) < 0.6
      }, tab)
      .toBe(true)

  test('follows the choice, the width of an earlier tab, scrolling and a new order', ENGINE, async () => {
    await start()
    await expectAt('b')
    await user.set({ isWide: true })
    await expectAt('b')
    await user.run(() => (find('#list').scrollLeft = 60))
    await user.set({ value: 'c' })
    await expectAt('c')
    await user.set({ values: ['c', 'a', 'b'] })
    await expectAt('c')
  })

  test.each(['scale: 0.5', 'rotate: 20deg', 'scale: 0', 'display: none'])(
    'is right in an ancestor with %s',
    async (style) => {
      await start(style)
      await user.pause()
      await user.run(() => all('#outer')[0].removeAttribute('style'))
      await expectAt('b')
    },
  )

  test('is mirrored, with the keys, when the page turns right-to-left', ENGINE, async () => {
    await start()
    await user.run(() => (document.dir = 'rtl'))
    await expectAt('b')
    await user.focusOn('b')
    await user.press('ArrowLeft', 'Enter')
    await expectAt('c')
    await user.expectAttribute('#mark', 'data-activation-direction').toBe('left')
  })

  test('is hidden while the value names no tab', async () => {
    await start()
    await user.set({ value: 'gone' })
    await user.expectGone('#mark')
    expect(await user.run(() => all('[style*=NaN]').length)).toBe(0)
  })
})
