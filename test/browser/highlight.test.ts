// @module-tag menu
import { describe, expect, test } from 'vitest'
import { menus } from './harness/families.js'
import { items, menu, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, expectFocus, expectGone, expectHighlight, expectLog, expectShown, expectStill } = user
const { eventually, focusOn, mount, moveTo, press, run } = user

const AWAY = { x: 700, y: 500 }
const note = () => ({
  seen: (window.seen = []),
  note: (item, { reason, label, event }) =>
    seen.push([item && nameOf(item), label, reason, event?.type].join()),
})
const expectSeen = (...entries) => user.expectToSettle(() => eventually(() => seen).toEqual(entries))

describe.each(menus)('$name', ({ name, open }) => {
  test('itemHighlighted tells of each move, and of the end', async () => {
    await mount(`<${name} :root="{ onItemHighlighted: note }" />`, note)
    await open()
    await press('End')
    await moveTo('Copy')
    await moveTo(AWAY)
    await press('Home', 'Home', 'Escape')
    await expectSeen(
      'Paste,Paste,keyboard,keydown',
      'Copy,Copy,pointer,pointermove',
      ',,pointer,pointerleave',
      'Cut,Cut,keyboard,keydown',
      ',,none,',
    )
  })

  test('without highlightItemOnHover, the pointer picks but leaves the highlight to the keys', async () => {
    await mount(`<${name} :root="{ highlightItemOnHover: false }" @pick="log.push($event)" />`)
    await open()
    await press('Home')
    await moveTo('Paste', 4)
    await moveTo(AWAY, 2)
    await expectStill(() => expectHighlight('Cut'), 50)
    await expectFocus('Cut')
    await click('Copy')
    await expectLog('open:trigger-press', 'Copy', 'close:item-press')
  })

  test('without loopFocus, the keys stop at the ends', async () => {
    await mount(`<${name} :root="{ loopFocus: false }" />`)
    await open()
    await press('Home', 'ArrowUp')
    await expectStill(() => expectFocus('Cut'))
    await press('End', 'ArrowDown')
    await expectStill(() => expectFocus('Paste'))
  })
})

test('without loopFocus, a menubar stops at its ends, open or closed', async () => {
  const entry = (name) =>
    `<MenuRoot><MenuTrigger>${name}</MenuTrigger>${popup(items(`In ${name}`))}</MenuRoot>`
  await mount(`<Menubar :loop-focus="false">${entry('File')}${entry('View')}</Menubar>`)
  await focusOn('File')
  await press('ArrowLeft')
  await expectStill(() => expectFocus('File'))
  await press('Enter', 'ArrowRight', 'ArrowRight')
  await expectStill(() => expectFocus('In View'))
})

test('without highlightItemOnHover, hovering still opens and closes submenus', async () => {
  await mount(
    menu(items('Cut') + submenu('Share', items('Mail')), { root: ':highlight-item-on-hover="false"' }),
  )
  await click('#trigger')
  await user.clock.stop()
  await moveTo('Share')
  await moveTo('Cut')
  await expectStill(() => expectGone('#share'), 300)
  await moveTo('Share')
  await user.clock.advance(100)
  await expectShown('#share')
  await expectHighlight()
  await moveTo('Mail', 4)
  await expectHighlight('Mail')
  await moveTo('Cut', 2)
  await user.clock.advance(300)
  await expectGone('#share')
})

test('itemHighlighted waits for an item that is not rendered yet', async () => {
  await mount(
    `<button id="trigger" v-bind="menu.getTriggerProps()">Edit</button>
     <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()"><div v-bind="menu.getPopupProps()">
       <div v-for="value in shown" :key="value" v-bind="menu.getItemProps({ value })">{{ value }}</div>
     </div></div>`,
    () => ({
      shown: ref(['A']),
      menu: Plinth.useMenu({ items: ['A', 'B'], onItemHighlighted: (item) => log.push(item?.textContent) }),
    }),
  )
  await focusOn('#trigger')
  await press('Enter', 'End')
  await expectLog('A')
  await user.set({ shown: ['B'] })
  await expectLog('A', 'B')
  await expectFocus('B')
})

describe('with a filter', () => {
  const filtered = (root = '', clear = '') =>
    menu(
      `<MenuInput id="field" auto-highlight style="width: 80px" @value-change="(_, { reason }) => log.push(reason)" />
       <MenuClear id="clear" ${clear}>×</MenuClear><MenuList>${items('Cut', 'Copy', 'Paste')}</MenuList>`,
      { root },
    )

  test('itemHighlighted tells of each first match once', async () => {
    await mount(filtered('@item-highlighted="note"'), note)
    await click('#trigger')
    await press('c', 'o', 'p', 'x', 'Backspace', 'Enter')
    await expectSeen('Cut,Cut,none,', 'Copy,Copy,none,', ',,none,', 'Copy,Copy,none,', ',,none,')
  })

  test(
    'Clear shows while there is text, empties it and leaves focus in the field',
    { tags: 'engine' },
    async () => {
      await mount(filtered())
      await click('#trigger')
      await expectStill(() => expectGone('#clear'))
      await press('p', 'a')
      await expectGone('Cut')
      await click('#clear')
      await expectShown('Cut')
      await expectGone('#clear')
      await expectFocus('#field')
      await expectLog('input-change', 'input-change', 'clear-press')
      expect(await run(() => find('#field').value)).toBe('')
    },
  )

  test('a disabled Clear does nothing', async () => {
    await mount(filtered('', 'disabled as="span"'))
    await click('#trigger')
    await press('p')
    await click('#clear')
    await expectLog('input-change')
  })
})
