import { describe, expect, test } from 'vitest'
import { contextMenus, perEngine } from './harness/families.js'
import { items, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, eventually, expectFocus, expectGone, expectLog, expectShown, mount, press, run } = user

const corner = () => find('#popup') && [boxOf('#popup').left, boxOf('#popup').top]

const area = (id, content, root = '', inside = '') => `
  <ContextMenuRoot ${root}>
    <ContextMenuTrigger id="${id}" style="padding: 60px">${inside}</ContextMenuTrigger>${content}
  </ContextMenuRoot>`

describe.each(perEngine(contextMenus))('$name', { tags: 'engine' }, ({ name }) => {
  test.runIf(user.canRightClick)(
    'it opens at the pointer, moves with a second right click, and closes on a left click in its area',
    async () => {
      await mount(`<${name} />`)
      await click({ x: 260, y: 115 }, 'right')
      await eventually(corner).toEqual([260, 115])
      await click({ x: 230, y: 110 }, 'right')
      await eventually(corner).toEqual([230, 110])
      await expectFocus('#popup')
      await click({ x: 205, y: 105 })
      await expectGone('#popup')
    },
  )

  test('Shift+F10 opens it at the focused element, which gets focus back', async () => {
    await mount(`<${name} @pick="log.push($event)" />`)
    await user.focusOn('#trigger')
    await press('Shift+F10')
    await expectFocus('Cut')
    await eventually(corner).toEqual([200, 120])
    await press('Enter')
    await expectFocus('#trigger')
    await expectLog('open:trigger-press', 'Cut', 'close:item-press')
  })
})

test.runIf(user.canRightClick)('the innermost area wins', { tags: 'engine' }, async () => {
  await mount(
    area('outer', popup(items('Outside')), '', area('inner', popup(items('Inside'), { id: 'near' }))),
  )
  await click('#inner', 'right')
  await expectShown('Inside')
  await user.expectStill(() => expectGone('Outside'))
  await click({ x: 210, y: 110 }, 'right')
  await expectShown('Outside')
  await expectGone('Inside')
})

test('code opens it at a point, also when it is controlled', async () => {
  await mount(area('area', popup(submenu('Share', items('Mail'))), 'ref="menu" v-model:open="open"'), () => ({
    menu: ref(),
    open: ref(false),
  }))
  await run(() => state.menu.openAt({ x: 400, y: 300 }))
  await eventually(corner).toEqual([400, 300])
  await press('ArrowDown', 'ArrowRight', 'Enter')
  await expectLog('Mail')
  await eventually(() => state.open).toBe(false)
  await expectGone('#popup')
  await user.set({ open: true })
  expect((await box('#popup')).top).toBe((await box('#area')).bottom)
})
