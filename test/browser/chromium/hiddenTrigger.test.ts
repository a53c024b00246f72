// @module-tag shared
import { afterEach, test } from 'vitest'
import { items, menu, popover, REPORT } from '../harness/markup.js'
import * as user from '../harness/user.js'

const { chromium, click, css, expectGone, expectLog, expectShown, mount, moveTo } = user

const resizeTo = (width) => chromium().page.setViewportSize({ width, height: 700 })
afterEach(() => resizeTo(900))

const POPOVER = popover('popup', '', { root: REPORT, trigger: 'id="trigger"' })

test.each([
  ['a popover', '#trigger { display: none }', POPOVER],
  ['a menu', '#bar { visibility: hidden }', menu(items('Cut'), { root: REPORT })],
])('%s closes when a media query says %s', async (_, rule, template) => {
  await css(`@media (width < 600px) { ${rule} }`)
  await mount(`<div id="bar">${template}</div>`)
  await click('#trigger')
  await resizeTo(700)
  await expectLog('open:trigger-press')
  await resizeTo(500)
  await expectGone('#popup')
  await expectLog('open:trigger-press', 'close:trigger-removed')
})

test('a popover closes when a container query hides its trigger', async () => {
  await css('#bar { container-type: inline-size } @container (width < 300px) { #trigger { display: none } }')
  await mount(`<div id="bar">${POPOVER}</div>`)
  await click('#trigger')
  await expectShown('#popup')
  await css('#bar { width: 200px }')
  await expectLog('open:trigger-press', 'close:trigger-removed')
})

test.each(['display: none', 'visibility: hidden'])(
  'a trigger with %s unless its row is hovered keeps its popover through a resize',
  async (rule) => {
    await css(`#row:not(:hover) #trigger { ${rule} }`)
    await mount(`<div id="row"><span>Row</span>${POPOVER}</div>`)
    await moveTo('Row')
    await click('#trigger')
    await moveTo('#popup', 3)
    await user.eventually(() => isHit('#trigger')).toBe(false)
    await resizeTo(700)
    await user.expectStill(() => expectShown('#popup'), 50)
    await expectLog('open:trigger-press')
  },
)
