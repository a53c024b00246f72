// @module-tag shared
// @module-tag engine
import { describe, expect, test } from 'vitest'
import * as user from './harness/user.js'

const { click, eventually, expectAttribute, expectGone, expectShown, mount, moveTo, press, run } = user

// Transitions last a minute and the tests finish them by script, so that no test depends on their timing.
const STYLE = `
  .trigger { position: absolute; width: 40px }
  #positioner { width: var(--positioner-width); height: var(--positioner-height) }
  #popup#popup { width: var(--popup-width, auto); height: var(--popup-height, auto); transition: width 60s, height 60s }
  #viewport { position: relative; height: 100%; overflow: clip }
  [data-current], [data-previous] { transition: opacity 60s }
  [data-current][data-starting-style], [data-previous][data-ending-style] { opacity: 0 }`

const playing = () =>
  document
    .getAnimations()
    .map(({ effect, transitionProperty }) => {
      const { id, dataset } = effect.target
      return `${id || ('current' in dataset ? 'current' : 'previous')} ${transitionProperty}`
    })
    .sort()
const size = () => [boxOf('#popup').width, boxOf('#popup').height]
const children = () =>
  [...find('#viewport').children].map((each) => `${Object.keys(each.dataset)[0]} ${each.textContent.trim()}`)

function setup({ kind }) {
  const rows = [
    { name: 'A', left: 200, top: 100, width: 100, height: 40 },
    { name: 'B', left: 400, top: 100, width: 200, height: 120 },
    { name: 'C', left: 100, top: 400, width: 60, height: 60 },
  ]
  const handle = Plinth[kind]({ align: 'start', delay: 0, closeDelay: 60_000 })
  return {
    rows: ref(rows),
    handle,
    ...handle,
    px: (row, ...keys) => Object.fromEntries(keys.map((key) => [key, `${row?.[key]}px`])),
  }
}

const ROWS = `v-for="row in rows" :key="row.name" class="trigger" :style="px(row, 'left', 'top')"`
const CONTENT = `<p id="content" :style="px(payload, 'width', 'height')" style="margin: 0">For {{ payload?.name }}</p>`

const parts = (family, place = '') => `
  <${family}Trigger ${ROWS} :handle :payload="row">{{ row.name }}</${family}Trigger>
  <${family}Root :handle v-slot="{ payload }"><${family}Positioner id="positioner" ${place}><${family}Popup id="popup">
    <${family}Viewport id="viewport">${CONTENT}</${family}Viewport>
  </${family}Popup></${family}Positioner></${family}Root>`

const COMPOSED = `
  <button ${ROWS} v-bind="getTriggerProps({ payload: row })">{{ row.name }}</button>
  <div v-if="mounted" id="positioner" v-bind="getPositionerProps()"><div id="popup" v-bind="getPopupProps()">
    <div id="viewport" v-bind="getViewportProps()"><div>${CONTENT}</div></div>
  </div></div>`

describe.each([
  ['menu parts', parts('Menu'), 'useMenu', click],
  ['menu parts, kept mounted', parts('Menu', 'keep-mounted'), 'useMenu', click],
  ['useMenu', COMPOSED, 'useMenu', click],
  ['card parts', parts('PreviewCard'), 'usePreviewCard', (name) => moveTo(name)],
  ['usePreviewCard', COMPOSED, 'usePreviewCard', (name) => moveTo(name)],
])('%s', (_, template, kind, visit) => {
  async function start() {
    await user.css(STYLE)
    await mount(template, setup, { kind })
    await visit('A')
    await expectShown('For A')
  }

  async function expectSettledOn(name, dimensions) {
    await user.finishAnimations()
    await eventually(children).toEqual([`current For ${name}`])
    await expectAttribute('#viewport', 'data-transitioning').toBeNull()
    await eventually(size).toEqual(dimensions)
  }

  test("content and size go from one trigger's to the next, after each opening", async () => {
    await start()
    for (let round = 0; round < 2; round++) {
      await user.expectStill(() => eventually(playing).toEqual([]))
      await eventually(children).toEqual(['current For A'])
      await expectAttribute('#viewport', 'data-activation-direction').toBeNull()

      await visit('B')
      await eventually(playing).toEqual([
        'current opacity',
        'popup height',
        'popup width',
        'previous opacity',
      ])
      await eventually(children).toEqual(['previous For A', 'current For B'])
      await expectAttribute('#viewport', 'data-transitioning').toBe('')
      await expectAttribute('#viewport', 'data-activation-direction').toBe('right ')
      expect(
        await run(() => {
          const { inert, style } = all('[data-previous]')[0]
          const { width, height } = boxOf('#positioner')
          return [inert, style.getPropertyValue('--popup-width'), all('#content').length, width, height]
        }),
      ).toEqual([true, '100px', 1, 200, 120])
      expect((await user.box('#popup')).width).toBeLessThan(150)

      await expectSettledOn('B', [200, 120])
      await expectAttribute('#positioner', 'data-instant').toBe('trigger-change')
      await press('Escape')
      await expectGone('#popup')
      await visit('A')
      await expectShown('For A')
    }
  })

  test('a change that is interrupted keeps one old content, and ends at the size of the last', async () => {
    await start()
    await visit('B')
    await eventually(children).toEqual(['previous For A', 'current For B'])
    await visit('C')
    await eventually(children).toEqual(['previous For B', 'current For C'])
    await expectAttribute('#viewport', 'data-activation-direction').toBe('left down')
    await eventually(playing).toHaveLength(4)
    expect((await user.box('#popup')).width).toBeGreaterThan(90)
    await expectSettledOn('C', [60, 60])
  })

  test('content that grows under one trigger takes the positioner along', async () => {
    await start()
    await run(() => void Object.assign(state.rows[0], { width: 150, height: 70 }))
    await eventually(() => [boxOf('#positioner').width, boxOf('#positioner').height]).toEqual([150, 70])
    await eventually(children).toEqual(['current For A'])
  })
})

test('with no transitions, the old content is gone at once', async () => {
  await user.css('.trigger { position: absolute }')
  await mount(parts('Menu'), setup, { kind: 'useMenu' })
  await click('A')
  await click('B')
  await eventually(children).toEqual(['current For B'])
  await expectAttribute('#viewport', 'data-transitioning').toBeNull()
})

test("the keys reach only the new content's items, which are mounted afresh", async () => {
  await user.css(STYLE)
  const content = '<MenuCheckboxItem :close-on-click="false">Pin {{ payload?.name }}</MenuCheckboxItem>'
  await mount(parts('Menu').replace(CONTENT, content), setup, { kind: 'useMenu' })
  await click('A')
  await click('Pin A')
  await click('B')
  await press('ArrowDown', 'ArrowDown')
  await user.expectFocus('Pin B')
  await expectAttribute('Pin B', 'aria-checked').toBe('false')
})

test('above its anchor it keeps its near edge while it moves and grows, and still has its exit', async () => {
  await user.css(`${STYLE} .trigger { margin-top: 200px } #positioner { transition: translate 60s }
    #popup#popup { transition-property: width, height, opacity; transition-duration: 60s } #popup[data-ending-style] { opacity: 0 }
    [data-instant]#popup#popup { transition: none }`)
  await mount(parts('Menu', 'side="top"'), setup, { kind: 'useMenu' })
  await click('A')
  await click('B')
  await eventually(playing).toContain('positioner translate')
  await eventually(playing).toContain('popup height')
  for (const time of [0, 20_000, 40_000]) {
    await run((time) => document.getAnimations().forEach((each) => (each.currentTime = time)), time)
    expect((await user.box('#popup')).bottom).toBeCloseTo(300, -0.3)
  }
  await user.finishAnimations()
  await expectAttribute('#popup', 'data-instant').toBe('trigger-change')
  await click({ x: 800, y: 600 })
  await eventually(playing).toEqual(['popup opacity'])
})
