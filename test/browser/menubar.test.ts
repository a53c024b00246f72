import { expect, test } from 'vitest'
import { items, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, expectFocus, expectGone, expectShown, focusOn, mount, moveTo, press } = user

const menu = (name, content, root = '') =>
  `<MenuRoot ${root}><MenuTrigger>${name}</MenuTrigger>${popup(content, { id: name.toLowerCase() })}</MenuRoot>`

const bar = (attributes = '', editRoot = '') => `
  <button id="before">Before</button>
  <Menubar ${attributes}>
    ${menu('File', items('New') + submenu('Recent', items('Notes')))}${menu('Edit', items('Cut', 'Copy'), editRoot)}${menu('View', items('Zoom'))}
  </Menubar>
  <button id="after">After</button>`

async function walk(...steps) {
  for (const [key, name] of steps) {
    await press(key)
    await expectFocus(name)
  }
}

test('it is one tab stop, which the arrow keys and typing move', { tags: 'engine' }, async () => {
  await mount(bar())
  await focusOn('#before')
  await walk(
    ['Tab', 'File'],
    ['ArrowLeft', 'View'],
    ['Home', 'File'],
    ['e', 'Edit'],
    ['Tab', '#after'],
    ['Shift+Tab', 'Edit'],
  )
  await walk(['ArrowDown', 'Cut'], ['Tab', '#after'])
})

test('arrows move between open menus, from submenus too', async () => {
  await mount(bar())
  await focusOn('File')
  await walk(['ArrowUp', 'Recent'], ['ArrowRight', 'Notes'], ['ArrowRight', 'Cut'])
  await expectGone('#file')
  await expectGone('#recent')
  await walk(['ArrowLeft', 'New'], ['ArrowLeft', 'Zoom'], ['Escape', 'View'], ['ArrowRight', 'File'])
  await user.expectStill(() => expectGone('#file'))
})

test.each(['', 'modal'])(
  'hovering switches only once a menu is open (%s)',
  { tags: 'engine' },
  async (attributes) => {
    await mount(bar(attributes))
    await moveTo('Edit', 2)
    await user.expectStill(() => expectGone('#edit'), 150)
    await click('File')
    await moveTo('View', 4)
    await expectShown('#view')
    await expectGone('#file')
    await expectFocus('#view')
    await moveTo({ x: 700, y: 500 })
    await user.expectStill(() => expectFocus('#view'), 250)
    await click('View')
    await expectGone('#view')
    expect(await user.run(() => isLocked())).toBe(false)
  },
)

test('right to left', async () => {
  await mount(`<div dir="rtl">${bar()}</div>`)
  await focusOn('File')
  await walk(['ArrowLeft', 'Edit'], ['Enter', 'Cut'], ['ArrowLeft', 'Zoom'])
})

test('vertical', async () => {
  await mount(bar('orientation="vertical" style="display: grid; width: 80px"'))
  await focusOn('File')
  await walk(['ArrowDown', 'Edit'], ['ArrowRight', 'Cut'])
  expect((await box('#edit')).left).toBe((await box('Edit')).right)
  await walk(['ArrowDown', 'Copy'], ['ArrowLeft', 'Edit'])
})

test('a disabled menu is reached but not opened', async () => {
  await mount(bar('', 'disabled'))
  await focusOn('File')
  await walk(['Enter', 'New'], ['ArrowRight', 'Edit'], ['ArrowDown', 'Edit'])
  await user.expectStill(() => expectGone('#edit'))
  await walk(['ArrowRight', 'View'])
  await user.expectStill(() => expectGone('#edit'))
})
