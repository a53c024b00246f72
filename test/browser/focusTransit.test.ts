// @module-tag shared
// @module-tag engine
import { expect, test } from 'vitest'
import { dialog, items, menu, popover } from './harness/markup.js'
import { click, expectFocus, expectGone, expectToSettle, mount, press, run, type } from './harness/user.js'

const expectFocusToStay = (name) => expectToSettle(() => expectFocus(name), 50)

/** Each of the first four fields renders something as focus leaves it. The fourth removes itself. */
const FIELDS = `
  <input id="a" size="1" @blur="left.a = true" /><input id="b" size="1" @focusout="left.b = true" />
  <input id="c" size="1" @change="left.c = true" /><input v-if="!left.d" id="d" size="1" @blur="left.d = true" />
  <input id="e" size="1" /><i v-for="(_, name) in left">{{ name }}</i>`
const setup = () => ({ left: ref({}), open: ref(false) })

test.each([
  ['a dialog', dialog('it', FIELDS), 'page'],
  ['a drawer', dialog('it', FIELDS, { family: 'Drawer' }), 'page'],
  ['a popover', popover('it', FIELDS), 'page'],
  ['a dialog in a shadow root', dialog('it', FIELDS), 'closed shadow root'],
])('in %s, Tab and clicks arrive though leaving a field renders something', async (_, template, host) => {
  await mount(template, setup, { host })
  await click('Open it')
  for (const move of [() => press('Tab'), click]) {
    await click('#a')
    for (const next of ['#b', '#c', '#d', '#e']) {
      await type('x')
      await move(next)
      await expectFocusToStay(next)
    }
    expect(await run(() => Object.keys(state.left))).toEqual(['a', 'b', 'c', 'd'])
    await run(() => void (state.left = {}))
  }
})

test('in a menu, a click arrives though leaving a field renders something', async () => {
  await mount(menu(FIELDS + items('Cut')), setup)
  await click('#trigger')
  await click('#a')
  await click('#e')
  await expectFocusToStay('#e')
})

test('the popup takes focus that was sent to something which the blur removes', async () => {
  await mount(dialog('it', '<input id="a" @blur="left.a = true" /><input v-if="!left.a" />'), setup)
  await click('Open it')
  await expectFocus('#a')
  await press('Tab')
  await expectFocusToStay('#it')
})

test('a popover that a blur closes gives focus back only if that arrives nowhere', async () => {
  const content = '<input id="a" size="1" @blur="open = false" /><input size="1" />'
  await mount(`<input id="outside" />${popover('it', content, { root: 'v-model:open="open"' })}`, setup)
  await click('Open it')
  await expectFocus('#a')
  await click('#outside')
  await expectGone('#it')
  await expectFocusToStay('#outside')

  await click('Open it')
  await expectFocus('#a')
  await press('Tab')
  await expectFocusToStay('Open it')
})

test('focus that a menu gave back may leave a button which its blur removes', async () => {
  const row = menu(items('Cut'), { root: 'v-if="!left.row"', trigger: '@blur="left.row = open"' })
  await mount(`<button>Before</button>${row}<button>After</button>`, setup)
  await click('#trigger')
  await click('Cut')
  await expectFocus('#trigger')
  await run(() => void (state.open = true))
  await press('Shift+Tab')
  await expectGone('#trigger')
  await expectFocusToStay('Before')
})

test('focus goes where a listener sends it, as that also renders something', async () => {
  const field =
    '<input id="a" @focusout="left.a = true; $nextTick(() => $refs.last.focus())" /><b v-if="!left.a">x</b>'
  await mount(dialog('it', `${field}<input /><input id="last" ref="last" />`), setup)
  await click('Open it')
  await expectFocus('#a')
  await press('Tab')
  await expectFocusToStay('#last')
})
