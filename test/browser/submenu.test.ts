// @module-tag menu
import { describe, expect, test } from 'vitest'
import { items, menu, REPORT, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  box,
  click,
  expectFocus,
  expectGone,
  expectHighlight,
  expectLog,
  expectShown,
  focusOn,
  mount,
  moveTo,
  press,
} = user

const tree = (options = {}, top = {}) =>
  menu(
    submenu(
      'Share',
      items('Mail', 'Chat', 'Post', 'Print') + submenu('More', items('Fax'), options),
      options,
    ) +
      submenu('Find', items('Next'), options) +
      items('Cut'),
    top,
  )

const FROM_COMPOSABLES = `
  <button id="trigger" v-bind="top.getTriggerProps()">Edit</button>
  <div v-if="top.mounted.value" v-bind="top.getPositionerProps()"><div id="popup" v-bind="top.getPopupProps()">
    <template v-for="(sub, name) in { Share: share, Find: find }" :key="name">
      <div v-bind="sub.getTriggerProps()">{{ name }}</div>
      <div v-if="sub.mounted.value" v-bind="sub.getPositionerProps()"><div :id="name.toLowerCase()" v-bind="sub.getPopupProps()">
        <div v-for="item in name === 'Share' ? ['Mail', 'Chat', 'Post', 'Print'] : ['Next']" :key="item"
          v-bind="sub.getItemProps({ value: item }, { onClick: () => log.push(item) })">{{ item }}</div>
      </div></div>
    </template>
    <div v-bind="top.getItemProps()">Cut</div>
  </div></div>`

function composables() {
  const top = Plinth.useMenu()
  return { top, share: Plinth.useMenu({ parent: top }), find: Plinth.useMenu({ parent: top }) }
}

async function hoverShare() {
  await click('#trigger')
  const { left, top } = await box('Share')
  await moveTo({ x: left + 90, y: top + 15 }, 2)
  await expectShown('#share')
}

describe.each([
  ['parts', tree(), undefined, ''],
  ['parts kept mounted', tree({ place: 'keep-mounted' }, { place: 'keep-mounted' }), undefined, ''],
  [
    'parts mid-animation',
    tree(),
    undefined,
    '#share { transition: scale 2s } #share[data-starting-style] { scale: .8 } #share[data-closed] { transition: none }',
  ],
  ['composables', FROM_COMPOSABLES, composables, '#popup { overflow: auto }'],
])('%s', (_, template, setup, style) => {
  const start = () => user.css(style).then(() => mount(template, setup))

  test('arrow keys go in and out, and picking closes the tree', { tags: 'engine' }, async () => {
    await start()
    await focusOn('#trigger')
    await press('Enter', 'ArrowRight')
    await expectFocus('Mail')
    await expectHighlight('Share', 'Mail')
    await press('ArrowLeft')
    await expectFocus('Share')
    await expectGone('#share')
    await press('Enter', 'ArrowDown', 'Enter')
    await expectLog('Chat')
    await expectGone('#share')
    await expectGone('#popup')
    await expectFocus('#trigger')
    await press('Enter')
    await expectFocus('Share')
    await user.expectStill(() => expectGone('#share'))
  })

  test('it stays open across a sibling, on the diagonal', { tags: 'engine' }, async () => {
    await start()
    await hoverShare()
    await user.expectStill(() => expectFocus('Share'))
    await moveTo('Print', 8)
    await expectHighlight('Share', 'Print')
    await user.expectStill(() => expectGone('#find'), 150)
  })

  test(
    'resting on a sibling, even in the safe area, opens that one in its place',
    { tags: 'engine' },
    async () => {
      await start()
      await hoverShare()
      const { right, top } = await box('Find')
      await moveTo({ x: right - 20, y: top + 10 }, 3)
      await expectShown('#find')
      await expectGone('#share')
      await expectHighlight('Find')
    },
  )

  test(
    'a click on its trigger keeps a hovered submenu open, and an arrow key past it closes it',
    { tags: 'engine' },
    async () => {
      await start()
      await hoverShare()
      await user.down()
      await user.up()
      await user.expectStill(() => expectShown('#share'))
      await press('ArrowDown')
      await expectGone('#share')
      await expectFocus('Find')
    },
  )

  test('the pointer comes back from a submenu to another item', { tags: 'engine' }, async () => {
    await start()
    await hoverShare()
    await moveTo('Post', 6)
    await moveTo({ x: 700, y: 600 })
    await user.expectStill(() => expectShown('#share'), 250)
    await moveTo('Cut', 2)
    await expectGone('#share')
    await expectFocus('Cut')
  })
})

test('Escape closes the whole tree by default', async () => {
  await mount(tree())
  await focusOn('#trigger')
  await press('Enter', 'ArrowRight', 'End', 'ArrowRight')
  await expectFocus('Fax')
  await press('Escape')
  await expectGone('#popup')
  await expectFocus('#trigger')
})

test('without closeParentOnEsc, Escape closes one level', async () => {
  await mount(tree({ root: ':close-parent-on-esc="false"' }))
  await focusOn('#trigger')
  await press('Enter', 'ArrowRight', 'End', 'ArrowRight')
  for (const name of ['More', 'Share', '#trigger']) {
    await press('Escape')
    await expectFocus(name)
  }
})

test('a submenu reports why its parent closed', async () => {
  await mount(menu(submenu('Share', items('Mail'), { root: REPORT })))
  await focusOn('#trigger')
  await press('Enter', 'ArrowRight', 'Enter')
  await expectLog('open:list-navigation', 'Mail', 'close:item-press')
})

test('Tab from a submenu leaves the whole tree', { tags: 'engine' }, async () => {
  await mount(`${tree()}<button id="after">After</button>`)
  await focusOn('#trigger')
  await press('Enter', 'ArrowRight', 'Tab')
  await expectFocus('#after')
  await expectGone('#popup')
})

test('a drag from the trigger picks in a submenu', { tags: 'engine' }, async () => {
  await mount(tree())
  await moveTo('#trigger')
  await user.down()
  await moveTo('Share', 2)
  await moveTo('Mail', 4)
  await user.up()
  await expectLog('Mail')
})

test('under dir="rtl", sides, keys and the transform origin are mirrored', { tags: 'engine' }, async () => {
  await mount(`<div dir="rtl">${tree()}</div>`)
  await focusOn('#trigger')
  await press('Enter', 'ArrowLeft')
  await expectFocus('Mail')
  expect((await box('#share')).right).toBeCloseTo((await box('Share')).left, 0)
  await user.expectAttribute('#share', 'data-side').toBe('inline-end')
  expect(await user.run(() => getComputedStyle(find('#share')).getPropertyValue('--transform-origin'))).toBe(
    'calc(100% + 0px) 15px',
  )
  await press('ArrowRight')
  await expectFocus('Share')
})

test('in horizontal menus, Down goes in and Up comes out', async () => {
  await mount(tree({ root: 'orientation="horizontal"' }, { root: 'orientation="horizontal"' }))
  await focusOn('#trigger')
  await press('Enter', 'ArrowDown', 'ArrowRight')
  await expectFocus('Chat')
  await press('ArrowUp')
  await expectFocus('Share')
})

test.each([{ root: 'disabled' }, { trigger: 'disabled' }])(
  'a submenu with %o opens by no input',
  async (options) => {
    await mount(tree(options))
    await click('#trigger')
    await click('Share')
    await expectFocus('Share')
    await press('ArrowRight', 'Enter')
    await user.expectStill(() => expectGone('#share'), 150)
  },
)

test('without openOnHover it waits for a click', async () => {
  await mount(tree({ root: ':open-on-hover="false"' }))
  await click('#trigger')
  await moveTo('Share', 2)
  await user.expectStill(() => expectGone('#share'), 150)
  await click('Share')
  await expectShown('#share')
})

test('a submenu that fits on neither side at 320 px is wholly on screen', { tags: 'engine' }, async () => {
  await mount(tree(), undefined, { host: 'iframe' })
  await user.run(() => {
    all('iframe')[0].style.width = '320px'
    addStyle('[role=menu] { width: 220px }', all('iframe')[0].contentDocument.head)
  })
  await click('#trigger')
  await press('ArrowDown', 'ArrowRight')
  await expectShown('#share')
  const { left, right, top, bottom } = await user.run(() => find('#share').getBoundingClientRect())
  expect(Math.min(left, top, 320 - right, 300 - bottom)).toBeGreaterThanOrEqual(0)
})
