// @module-tag tree
import { describe, expect, test } from 'vitest'
import { outline, tree } from '../helpers/lists.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import { expectValue } from './harness/pickers.js'
import { expectDrop, expectRows, showTree } from './harness/trees.js'
import * as user from './harness/user.js'

const {
  click,
  clock,
  eventually,
  expectFocus,
  expectGone,
  expectLog,
  expectStill,
  moveTo,
  press,
  run,
  touch,
} = user
const ENGINE = { tags: ['engine'] }

const ITEMS = 'a(a1 a2) b(b1) c d'
const MOVES = `@move="log.push($event.keys + ' ' + $event.position + ' ' + $event.target)"`
const show = (root = '', values = {}, ...rest) =>
  showTree(ITEMS, `v-model="value" ${MOVES} ${root}`, { value: null, expanded: ['a'], ...values }, ...rest)

const inDialog = (markup) =>
  `<DialogRoot default-open><DialogPopup id="dialog" class="dialog" aria-label="Files">${markup}</DialogPopup></DialogRoot>`

/** The point at a share of a row's height. */
async function pointIn(row, share = 0.5) {
  const { left, top, height } = await user.box(row)
  return { x: left + 100, y: top + height * share }
}

async function drag(row, target, share) {
  await moveTo(await pointIn(row))
  await user.down()
  await moveTo(await pointIn(target, share), 3)
}

describe('by mouse', () => {
  test.for([
    ['c', 0.4, 'before c'],
    ['c', 0.6, 'after c'],
    ['b', 0.1, 'before b'],
    ['b', 0.5, 'inside b'],
    ['b', 0.9, 'after b'],
    ['a', 0.9, 'inside a'],
  ])(
    'over %s at %d of its height, a row lands %s, and no click follows',
    ENGINE,
    async ([row, share, place]) => {
      await show()
      await drag('a1', row, share)
      await expectDrop(place)
      await user.expectAttribute('a1', 'data-dragging').toBe('')
      await user.up()
      await expectLog(`a1 ${place}`)
      await expectDrop()
      await expectValue(null)
      expect(await run(() => String(getSelection()))).toBe('')
    },
  )

  test.for(['closed shadow root', 'iframe'])('a row is dragged in a %s', async (host) => {
    await user.mount(tree(MOVES), ({ items }) => ({ items }), { host, items: outline('x y z') })
    await drag('x', 'z', 0.9)
    await user.up()
    await expectLog('x after z')
  })

  test('a press that hardly moves is a click', async () => {
    await show()
    await drag('c', 'c', 0.55)
    await user.up()
    await expectValue('c')
    await expectLog()
  })

  test.for([
    ['its own descendant', 'a2', ''],
    ['a place that `canMove` refuses', 'c', `:can-move="({ target }) => target !== 'c'"`],
  ])('a row cannot land on %s', async ([, target, root]) => {
    await show(root)
    await drag('a', 'd')
    await moveTo(await pointIn(target))
    await expectDrop()
    await user.up()
    await expectLog()
  })

  test.for([
    ['is read-only', `${MOVES} read-only`],
    ['has no listener', ''],
  ])('nothing is dragged in a tree that %s', async ([, root]) => {
    await showTree(ITEMS, root)
    await drag('a', 'c')
    await expectStill(() => expectDrop())
  })

  test('the selected rows move together, in order, and without those inside others', async () => {
    await show('multiple', { value: ['c', 'a1', 'a'] })
    await drag('c', 'd', 0.9)
    await user.up()
    await expectLog('a,c after d')
  })

  test('a closed branch opens after a pause, and not in passing', async () => {
    await show()
    await clock.stop()
    await drag('d', 'b')
    await clock.advance(400)
    await moveTo(await pointIn('c'))
    await moveTo(await pointIn('b'))
    await clock.advance(400)
    await expectRows('a a1 a2 b c d')
    await clock.advance(250)
    await expectRows('a a1 a2 b b1 c d')
  })

  test('the space under the last row is the end of the top level', async () => {
    await showTree('a b(b1)', `${MOVES} style="height: 300px"`, { expanded: ['b'] })
    await drag('a', 'b1', 3)
    await user.up()
    await expectLog('a after b')
  })

  test('the tree scrolls while the pointer rests at its edge', async () => {
    const keys = Array.from({ length: 20 }, (_, index) => `r${index}`)
    await showTree(keys.join(' '), `${MOVES} style="height: 160px; overflow: auto"`)
    await drag('r0', 'r4', 0.9)
    await expectDrop('after r19')
  })

  test('Escape cancels, leaves a dialog open, and the release does nothing', ENGINE, async () => {
    await show('', {}, '', inDialog)
    await drag('a1', 'c')
    await press('Escape')
    await expectDrop()
    await user.up()
    await expectLog()
    await expectValue(null)
    await user.expectShown('#dialog')
  })

  test('a row that the app removes meanwhile is not moved', async () => {
    await show()
    await drag('d', 'c')
    await user.set({ items: outline('a b c') })
    await user.up()
    await expectLog()
  })
})

describe('by touch', () => {
  const TALL = 'style="height: 100px; overflow: auto"'

  test('a finger that rests first drags the row, and does not scroll', async () => {
    await show(TALL)
    await clock.stop()
    await touch('touchStart', await pointIn('a2'))
    await clock.advance(350)
    for (const share of [0.9, 0.6, 0.2]) await touch('touchMove', await pointIn('a1', share))
    await expectDrop('before a1')
    await touch('touchEnd')
    await expectLog('a2 before a1')
    expect(await run(() => find('#tree').scrollTop)).toBe(0)
    await expectValue(null)
  })

  test("a rest that is longer than the browser's own long press still drags", async () => {
    await show()
    await touch('touchStart', await pointIn('a2'))
    await user.pause(1200)
    for (const share of [0.9, 0.2]) await touch('touchMove', await pointIn('a1', share))
    await touch('touchEnd')
    await expectLog('a2 before a1')
  })

  test('a finger that moves at once scrolls', async () => {
    await show(TALL)
    await user.swipe('a2', { y: -64 }, { by: 'touch', pace: 10 })
    await eventually(() => find('#tree').scrollTop).toBeGreaterThan(0)
    await expectLog()
  })

  test('a longer rest opens a context menu, and moves nothing', async () => {
    const withMenu = (markup) => `<ContextMenuRoot><ContextMenuTrigger>${markup}</ContextMenuTrigger>
      <MenuPositioner><MenuPopup id="menu"><MenuItem>Rename</MenuItem></MenuPopup></MenuPositioner>
    </ContextMenuRoot>`
    await show('', {}, '', withMenu)
    await touch('touchStart', await pointIn('a1'))
    await user.expectShown('#menu')
    await touch('touchMove', await pointIn('a', 0.1))
    await touch('touchEnd')
    await expectLog()
  })
})

describe('by keyboard', () => {
  test('each step is shown and announced, and focus stays on the row', ENGINE, async () => {
    await show()
    await recordAnnouncements()
    await click('a1')
    const said = []
    for (const [key, text, ...drop] of [
      ['Control+x', 'Picked up a1. Choose a place with the arrow keys. Enter drops, and Escape cancels.'],
      ['ArrowDown', 'After a2', 'after a2'],
      ['ArrowDown', 'Before b', 'before b'],
      ['ArrowDown', 'Inside b', 'inside b'],
      ['End', 'After d', 'after d'],
      ['ArrowUp', 'Before d', 'before d'],
      ['Enter', 'Dropped a1. Before d'],
    ]) {
      await press(key)
      await expectDrop(...drop)
      await expectAnnounced(...said.concat(text))
      said.push(text)
      await expectFocus('a1')
    }
    await expectLog('a1 before d')
  })

  test('Right opens the target, and the steps skip what is refused', async () => {
    await show(`:can-move="({ position }) => position !== 'before'"`)
    await click('d')
    await press('Control+x', 'ArrowUp', 'ArrowRight', 'ArrowDown')
    await expectDrop('after b1')
    await press('Control+v')
    await expectLog('d after b1')
  })

  test.for(['Escape', 'Tab'])('%s cancels, and leaves a dialog open', async (key) => {
    await show('', {}, '', inDialog)
    await click('c')
    await press('Control+x', 'ArrowUp', key)
    await expectDrop()
    await eventually(() => all('[data-dragging],[data-moving]').length).toBe(0)
    await expectLog()
    await user.expectShown('#dialog')
  })

  test('focus follows the row to where the app has put it', async () => {
    await showTree('a b c', `@move="items = moved"`, { moved: outline('b c a') })
    await press('Tab', 'Control+x', 'End', 'Enter')
    await expectRows('b c a')
    await user.expectToSettle(() => expectFocus('a'))
  })
})

test('after `startMove` from a menu, one click chooses the place', async () => {
  const withMenu = (markup) => `${markup}<MenuRoot><MenuTrigger id="trigger">Actions</MenuTrigger>
    <MenuPositioner><MenuPopup id="menu"><MenuItem @click="tree.startMove('d')">Move</MenuItem></MenuPopup></MenuPositioner>
  </MenuRoot>`
  await show('', {}, '', withMenu)
  await click('#trigger')
  await click('Move')
  await expectGone('#menu')
  await user.expectToSettle(() => expectFocus('d'))
  await click(await pointIn('b'))
  await expectLog('d inside b')
  await expectValue(null)
})
