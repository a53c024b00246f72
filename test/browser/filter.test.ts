// @module-tag menu
import { describe, expect, test } from 'vitest'
import { items, menu, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  click,
  eventually,
  expectFocus,
  expectGone,
  expectHighlight,
  expectLog,
  expectShown,
  mount,
  press,
  run,
  type,
} = user

const shown = () =>
  all('[role=menuitem],[role=separator],.label')
    .filter((each) => each.offsetParent)
    .map(nameOf)

const filtered = (input = '', content = '') =>
  menu(`
    <MenuInput id="field" ${input} />
    <MenuEmpty>Nothing</MenuEmpty>
    <MenuList>${
      content ||
      `<MenuGroup><MenuGroupLabel class="label">Text</MenuGroupLabel>${items('Éditer', 'Copy')}</MenuGroup>
       <MenuSeparator />${items('Delete')}${submenu('Share', items('Mail'))}`
    }</MenuList>`)

const FROM_COMPOSABLES = `
  <button id="trigger" v-bind="menu.getTriggerProps()">Edit</button>
  <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()"><div id="popup" v-bind="menu.getPopupProps()">
    <input id="field" v-bind="filter.getInputProps()" />
    <p v-if="filter.empty.value" v-bind="filter.getEmptyProps()">Nothing</p>
    <div v-bind="filter.getListProps()">
      <div v-for="name in ['Éditer', 'Copy', 'Delete']" :key="name" v-bind="menu.getItemProps({}, { onClick: () => log.push(name) })">{{ name }}</div>
    </div>
  </div></div>`

describe.each([
  ['parts', filtered(), undefined],
  ['composables', FROM_COMPOSABLES, () => ({ menu: Plinth.useMenu(), filter: Plinth.useMenuFilter() })],
])('from %s', (_, template, setup) => {
  test('focus stays in the field while typing narrows and arrows move', { tags: 'engine' }, async () => {
    await mount(template, setup)
    await click('#trigger')
    await expectFocus('#field')
    await expectShown('Copy')
    await type('TE')
    await expectGone('Copy')
    await press('ArrowDown', 'ArrowDown')
    await expectHighlight('Delete')
    await user.expectStill(() => expectFocus('#field'))
    expect(await run(() => find('#field').getAttribute('aria-activedescendant') === find('Delete').id)).toBe(
      true,
    )
    await user.moveTo('Éditer', 2)
    await expectHighlight('Éditer')
    await user.expectStill(() => expectFocus('#field'))
    await press('Enter')
    await expectLog('Éditer')
    await expectFocus('#trigger')
  })

  test('it says when nothing matches, and starts afresh next time', async () => {
    await mount(template, setup)
    await click('#trigger')
    await type('x y')
    await expectShown('Nothing')
    await press('ArrowDown', 'Enter', 'Escape')
    await expectGone('#popup')
    await click('#trigger')
    await expectShown('Copy')
    await user.expectStill(() => expectGone('Nothing'))
    expect(await run(() => [find('#field').value, log])).toEqual(['', []])
  })
})

test('accents are ignored, and emptied groups and stranded separators go and come back', async () => {
  await mount(filtered())
  await click('#trigger')
  await type('edi')
  await eventually(shown).toEqual(['Text', 'Éditer'])
  await press('Backspace', 'Backspace', 'l')
  await eventually(shown).toEqual(['Delete'])
  await press('Backspace')
  await eventually(shown).toEqual(['Text', 'Éditer', 'separator', 'Delete', 'Share'])
})

test('a submenu opens from the field, and hands focus back to it', { tags: 'engine' }, async () => {
  await mount(filtered())
  await click('#trigger')
  await type('sh')
  await press('ArrowDown', 'ArrowRight')
  await expectFocus('Mail')
  await press('ArrowLeft')
  await expectFocus('#field')
  await expectHighlight('Share')
})

test('matching can be replaced, and autoHighlight lets Enter pick the first match', async () => {
  await mount(filtered('auto-highlight :filter="(text, query) => text.endsWith(query)"'))
  await click('#trigger')
  await type('e')
  await eventually(shown).toEqual(['Delete', 'Share'])
  await press('Enter')
  await expectLog('Delete')
})

test('with matching off, results can come from elsewhere', async () => {
  await mount(
    filtered(
      'v-model="query" :filter="null"',
      '<MenuItem v-for="name in results" :key="name">{{ name }}</MenuItem>',
    ),
    () => ({
      query: ref(''),
      results: ref([]),
    }),
  )
  await click('#trigger')
  await type('zz')
  await expectShown('Nothing')
  await user.set({ results: ['Late'] })
  await expectGone('Nothing')
  await press('ArrowDown')
  await expectHighlight('Late')
  expect(await run(() => state.query)).toBe('zz')
  await press('Escape')
  await eventually(() => state.query).toBe('')
})

describe('an input method', () => {
  const start = async () => {
    await mount(filtered('@value-change="(query) => log.push(query)"', items('日本', 'Copy')))
    await click('#trigger')
    await expectFocus('#field')
  }

  test('filters by the word that is confirmed, and not by the steps to it', async () => {
    await start()
    await user.compose('に', 'にほん')
    await user.expectStill(() => eventually(shown).toEqual(['日本', 'Copy']))
    await user.insert('日本')
    await eventually(shown).toEqual(['日本'])
    await expectLog('日本')
  })

  test('keeps its word while the highlight moves', async () => {
    await start()
    await user.compose('に')
    await user.moveTo('Copy', 3)
    await expectHighlight('Copy')
    await user.compose('にほん')
    await user.insert('日本')
    await expectLog('日本')
  })

  test('that composes Latin words, as on Android, filters by each letter', async () => {
    await start()
    await run(() => Object.defineProperty(navigator, 'userAgent', { value: 'Linux; Android 14' }))
    await user.compose('c', 'co')
    await eventually(shown).toEqual(['Copy'])
    await expectLog('c', 'co')
  })

  test('gives up its word when the field is cleared', async () => {
    await mount(filtered('default-value="Co"', `${items('Copy')}<MenuClear>Clear</MenuClear>`))
    await click('#trigger')
    await expectFocus('#field')
    await user.compose('に')
    await click('Clear')
    await user.expectToSettle(() => eventually(() => find('#field').value).toBe(''))
  })
})
