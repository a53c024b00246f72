// @module-tag shared
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { buttonMenus, cards, perEngine } from './harness/families.js'
import { items, menu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, eventually, expectAttribute, expectShown, mount, run } = user

const offsets = () => {
  const [trigger, popup] = [boxOf('#trigger'), boxOf('#popup')]
  return [popup.left - trigger.left, popup.top - trigger.top].map((length) => Math.round(length) + 0)
}
const SIZED =
  '#trigger { display: block; box-sizing: border-box; width: 60px; height: 20px; margin: 100px } #popup { height: 90px }'

describe.each(perEngine([buttonMenus[0], buttonMenus[2], cards[0]]))('$name', ({ name, open }) => {
  async function start(place, around = (subject) => subject) {
    await user.css(SIZED)
    await mount(around(`<${name} :place="${place}" />`))
    await open()
  }

  test.each([
    ['{}', [-50, 20], 'bottom', 'center'],
    [`{ side: 'top', align: 'start', sideOffset: 8, alignOffset: 4 }`, [4, -98], 'top', 'start'],
    [`{ side: 'right', align: 'end', alignOffset: 4 }`, [60, -74], 'right', 'end'],
    [`{ side: 'inline-start', positionMethod: 'fixed' }`, [-160, -35], 'inline-start', 'center'],
    [`{ side: 'top', collisionPadding: { top: 150 } }`, [-50, 20], 'bottom', 'center'],
    [
      `{ collisionPadding: 0, collisionBoundary: { x: 290, y: 0, width: 500, height: 250 } }`,
      [-10, -90],
      'top',
      'center',
    ],
  ])('%s', async (place, expected, side, align) => {
    await start(place)
    await eventually(offsets).toEqual(expected)
    for (const part of ['#positioner', '#popup']) {
      await expectAttribute(part, 'data-side').toBe(side)
      await expectAttribute(part, 'data-align').toBe(align)
    }
  })

  test('it sets the CSS variables', async () => {
    await start('{ sideOffset: 10 }')
    const { width, height } = await run(() => ({
      width: visualViewport.width,
      height: visualViewport.height,
    }))
    const names = ['anchor-width', 'anchor-height', 'available-width', 'available-height', 'transform-origin']
    expect(
      await run(
        (names) => names.map((name) => getComputedStyle(find('#popup')).getPropertyValue(`--${name}`)),
        names,
      ),
    ).toEqual(['60px', '20px', `${width - 10}px`, `${height - 235}px`, '80px -10px'])
  })

  test.each([
    ['it flips and the positioner has transitions', '#positioner { transition: all 1s }', '-50,20'],
    ['its size depends on the side that it flips to', '#popup[data-side=bottom] { width: 200px }', '-70,20'],
  ])('it is in place on its first frame, even when %s', async (_, rule, expected) => {
    await user.css(`${SIZED} ${rule}`)
    await mount(`<${name} :place="{ side: 'top', collisionPadding: { top: 150 } }" />`)
    // A task queued in a frame runs once that frame is painted.
    await run(`() => requestAnimationFrame(function sample() {
      if (find('#popup')) setTimeout(() => (window.seen ??= new Set()).add(String((${offsets})())))
      requestAnimationFrame(sample)
    })`)
    await open()
    await user.pause()
    expect(await run(() => [...seen])).toEqual([expected])
  })

  test('it follows scrolling, its anchor moving, and its own content growing', async () => {
    await start(
      `{ side: 'right' }`,
      (subject) =>
        `<div id="scroller" style="height: 300px; overflow: auto">${subject}<div style="height: 900px" /></div>`,
    )
    await run(() => void (find('#scroller').scrollTop = 4))
    await eventually(offsets).toEqual([60, -35])
    await run(() => void (find('#scroller').style.marginLeft = '7px'))
    await eventually(offsets).toEqual([60, -35])
    await run(() => void (find('#popup').style.height = '120px'))
    await eventually(offsets).toEqual([60, -50])
    await run(() => void (find('#popup').style.height = '90px'))
    await eventually(offsets).toEqual([60, -35])
  })

  test("it follows its anchor's size, also when its own depends on that", async () => {
    await user.css('#popup#popup { width: calc(var(--anchor-width) * 2) }')
    await start('{}')
    await eventually(offsets).toEqual([-30, 20])
    await run(() => void (find('#trigger').style.width = '80px'))
    await eventually(offsets).toEqual([-40, 20])
  })
})

test('an opening places it once', async () => {
  await mount(menu(items('Cut'), { place: ':collision-padding="padding"' }), () => ({
    padding: Vue.markRaw({
      get top() {
        return log.push('placed')
      },
    }),
  }))
  await click('#trigger')
  await expectShown('#popup')
  await user.expectStill(() => user.expectLog('placed'), 100)
})

describe('when the anchor scrolls away', () => {
  async function scrollAway(place) {
    await mount(`${menu(items('Cut'), { place })}<div style="height: 3000px" />`)
    await click('#trigger')
    await expectShown('#popup')
    await run(() => scrollTo(0, 600))
  }

  test('it goes along', async () => {
    await scrollAway('id="positioner"')
    await expectAttribute('#positioner', 'data-anchor-hidden').toBe('')
    expect((await box('#popup')).bottom).toBeLessThan(0)
  })

  test('a sticky one stays in view', async () => {
    await scrollAway('sticky')
    await eventually(() => boxOf('#popup').top).toBe(5)
  })

  test('hideWhenDetached hides it until the anchor is back', async () => {
    await scrollAway('hide-when-detached sticky')
    await eventually(() => getComputedStyle(find('#popup')).visibility).toBe('hidden')
    await run(() => scrollTo(0, 0))
    await expectShown('#popup')
    await user.press('ArrowDown')
    await user.expectFocus('Cut')
  })
})

test.each(['element', 'holder.element', '() => element', 'virtual'])(
  'the anchor can be `%s`',
  async (anchor) => {
    await mount(
      `<div ref="element" style="position: fixed; left: 500px; top: 300px" />${menu(items('Cut'), { place: `align="start" :anchor="${anchor}"` })}`,
      () => {
        const element = ref()
        return {
          element,
          holder: { element },
          virtual: { getBoundingClientRect: () => new DOMRect(500, 300, 0, 0) },
        }
      },
    )
    await click('#trigger')
    expect(await box('#popup')).toMatchObject({ left: 500, top: 300 })
  },
)

test('it follows a virtual anchor that reads reactive state', async () => {
  await mount(menu(items('Cut'), { place: 'align="start" :anchor="virtual"' }), () => {
    const x = ref(500)
    return { x, virtual: { getBoundingClientRect: () => new DOMRect(x.value, 300, 0, 0) } }
  })
  await click('#trigger')
  await user.set({ x: 400 })
  await eventually(() => boxOf('#popup').left).toBe(400)
})

test('it moves when its props change, and goes into a container', async () => {
  await user.css(SIZED)
  await mount(
    `<div id="box" ref="box" />${menu(items('Cut'), { place: ':side="side" :container="box"' })}`,
    () => ({ side: ref('bottom'), box: ref() }),
  )
  await click('#trigger')
  await user.set({ side: 'right' })
  await eventually(offsets).toEqual([60, -35])
  expect(await run(() => find('#box').contains(find('#popup')))).toBe(true)
})

test('the arrow points at the middle of the anchor, and can hide when it cannot', async () => {
  await user.css(SIZED)
  const arrow = '<MenuArrow id="arrow" hide-when-uncentered style="width: 10px; height: 10px" />'
  await mount(menu(arrow + items('Cut'), { place: 'align="start" :align-offset="slide"' }), () => ({
    slide: ref(0),
  }))
  await click('#trigger')
  await eventually(() => boxOf('#arrow').left - boxOf('#trigger').left).toBe(25)
  await expectAttribute('#arrow', 'data-side').toBe('bottom')
  await user.expectStill(() => expectAttribute('#arrow', 'data-uncentered').toBeNull())
  await user.set({ slide: 50 })
  await expectAttribute('#arrow', 'data-uncentered').toBe('')
  await eventually(() => getComputedStyle(find('#arrow')).visibility).toBe('hidden')
})

test('a menu that starts open is placed once it is mounted', async () => {
  await user.css(SIZED)
  await mount('<MenuParts :root="{ defaultOpen: true }" />')
  await eventually(offsets).toEqual([-50, 20])
  await user.expectFocus('#popup')
})

test('one that starts open under Suspense waits for its page', async () => {
  await user.css(SIZED)
  await mount(
    '<Suspense><div><component :is="Slow" /><MenuParts :root="{ defaultOpen: true }" /></div></Suspense>',
    () => ({
      Slow: { setup: () => frames(3).then(() => () => null) },
    }),
  )
  await expectShown('#popup')
  await eventually(offsets).toEqual([-50, 20])
})

test.each([
  'body { position: relative; margin: 30px }',
  'body { transform: translateX(9px) }',
  'html { direction: rtl } main { width: 1200px }',
])('it is in place under `%s`', async (rule) => {
  await user.css(`${SIZED} ${rule}`)
  await mount('<MenuParts />')
  await click('#trigger')
  await eventually(offsets).toEqual([-50, 20])
})
