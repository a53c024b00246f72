// @module-tag dialog
// @module-tag popover
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { dialog, items, menu, popover, report, tooltip } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectGone, expectLog, expectShown, mount, press, run, set } = user

const OUTSIDE = { x: 780, y: 620 }
const expectBlocked = (isBlocked) =>
  eventually(() => [isLocked(), !!find('Page').closest('[inert]')]).toEqual([isBlocked, isBlocked])

const sibling = (name, options) =>
  dialog(name, '', {
    root: `v-if="has.${name}" v-model:open="open.${name}" ${report(name)}`,
    trigger: false,
    ...options,
  })
const flags = () => ({ open: Vue.reactive({ a: false, b: false }), has: Vue.reactive({ a: true, b: true }) })
const toggle = (kind, name, value) =>
  run((kind, name, value) => ((state[kind][name] = value), Vue.nextTick()), kind, name, value)

describe.each([
  ['a', 'b'],
  ['b', 'a'],
])('sibling dialogs, %s and then %s', (first, second) => {
  test.each([
    ['', ''],
    ['keep-mounted', ''],
    ['', '#a, #a-backdrop { z-index: 50 }'],
  ])('with "%s" and "%s" the last is on top, and only it is dismissed', async (portal, rule) => {
    await user.css(rule)
    await mount(`<button>Page</button>${sibling('a', { portal })}${sibling('b', { portal })}`, flags)
    await user.focusOn('Page')
    for (const dismiss of [() => press('Escape'), () => click(OUTSIDE)]) {
      for (const name of [first, second])
        await toggle('open', name, true).then(() => expectFocus(`Close ${name}`))
      // Hit testing skips inert elements, so only the painting order shows which layer is on top.
      const order = await run(() => {
        const inert = all('[inert]').map((each) => [each, each.getAttribute('inert')])
        for (const [each] of inert) each.removeAttribute('inert')
        const ids = document.elementsFromPoint(450, 380).map(({ id }) => id)
        for (const [each, value] of inert) each.setAttribute('inert', value)
        return ids.filter(Boolean)
      })
      expect(order).toEqual([second, `${second}-backdrop`, first, `${first}-backdrop`])
      await dismiss()
      await expectGone(`#${second}`)
      await user.expectToSettle(() => expectFocus(`Close ${first}`))
      await dismiss()
      await expectFocus('Page')
    }
  })

  test.each(['open', 'has'])('the page is blocked until the last one goes, by `%s`', async (kind) => {
    await mount(`<button>Page</button>${sibling('a')}${sibling('b')}`, flags)
    await user.focusOn('Page')
    for (const name of ['a', 'b']) await toggle('open', name, true).then(() => expectFocus(`Close ${name}`))
    await toggle(kind, first, false)
    await expectGone(`#${first}`)
    await expectBlocked(true)
    await expectFocus(`Close ${second}`)
    await toggle(kind, second, false)
    await expectBlocked(false)
    await expectFocus('Page')
  })
})

test('of two that start open, the lower has focus once the upper has closed', async () => {
  await mount(
    dialog('a', '', { root: 'default-open', trigger: false }) +
      dialog('b', '', { root: 'default-open', trigger: false }),
  )
  await expectFocus('Close b')
  await press('Escape')
  await eventually(() => find('#a').contains(focused())).toBe(true)
})

describe('nested dialogs', () => {
  const TEMPLATE = `<button>Page</button>${dialog('a', dialog('b', dialog('c', '', { root: report('c') }), { root: report('b') }), { root: 'v-model:open="open"' })}`
  const openAll = async () => {
    await mount(TEMPLATE, () => ({ open: ref(false) }))
    for (const name of ['a', 'b', 'c']) await click(`Open ${name}`).then(() => expectShown(`#${name}`))
  }
  const nesting = () =>
    all('.dialog').map((each) =>
      [
        each.hasAttribute('data-nested'),
        each.hasAttribute('data-nested-dialog-open'),
        each.style.getPropertyValue('--nested-dialogs'),
      ].join(),
    )

  test('share one backdrop, count each other, and close one at a time', async () => {
    await openAll()
    expect(await run(nesting)).toEqual(['false,true,2', 'true,true,1', 'true,false,0'])
    expect(
      await run(() => [all('.backdrop').length, all('body > .dialog').length, find('#a').inert]),
    ).toEqual([1, 3, true])
    await click(OUTSIDE)
    await expectFocus('Open c')
    await eventually(nesting).toEqual(['false,true,1', 'true,false,0'])
    await press('Escape')
    await expectFocus('Open b')
    await expectBlocked(true)
  })

  test('close with the outermost, which gets focus back', async () => {
    await openAll()
    await set({ open: false })
    await expectFocus('Open a')
    await expectBlocked(false)
    await eventually(() => log.slice(2)).toEqual(['b close:none', 'c close:none'])
  })
})

test('a close confirmation keeps focus in the dialogs, however fast Escape is pressed', async () => {
  await mount(
    `<button>Page</button>${dialog('a', `<input id="field" />${dialog('b', '', { family: 'AlertDialog', root: 'v-model:open="asks"', trigger: false })}`, { root: '@open-change="confirm"' })}`,
    () => {
      const asks = ref(false)
      return { asks, confirm: (open, { cancel }) => open || (cancel(), (asks.value = true)) }
    },
  )
  await click('Open a')
  await expectFocus('#field')
  await press('Escape', 'Escape', 'Escape')
  await expectFocus('Close b')
  await press('Escape')
  await expectFocus('#field')
  await expectBlocked(true)
})

describe.each([
  [
    'a menu',
    menu(`<MenuInput id="field" /><MenuList>${items('Cut')}</MenuList>`, { root: report('inner') }),
    '#trigger',
  ],
  [
    'a modal menu',
    menu(`<MenuInput id="field" /><MenuList>${items('Cut')}</MenuList>`, {
      root: `modal ${report('inner')}`,
    }),
    '#trigger',
  ],
  ['a popover', popover('p', '<input id="field" />', { root: report('inner') }), 'Open p'],
  [
    'a modal popover',
    popover('p', '<input id="field" /><PopoverClose />', { root: `modal ${report('inner')}` }),
    'Open p',
  ],
  [
    'a popover in a container that is behind',
    popover('p', '<input id="field" />', { root: report('inner') }).replace(
      '<PopoverPositioner',
      '<PopoverPositioner container="main" style="z-index: 9"',
    ),
    'Open p',
  ],
])('%s in a dialog', (_, inner, trigger) => {
  test.each([
    ['escape-key', () => press('Escape')],
    ['outside-press', () => click(OUTSIDE)],
  ])('takes typing, and %s closes one layer', async (reason, dismiss) => {
    await mount(`<button>Page</button>${dialog('a', inner, { root: report('a') })}`)
    await click('Open a')
    await click(trigger)
    await expectFocus('#field')
    await expectShown('#field')
    await user.type('cu')
    expect(await run(() => find('#field').value)).toBe('cu')
    await dismiss()
    await expectGone('#field')
    await expectFocus(trigger)
    await expectBlocked(true)
    await dismiss()
    await expectLog(
      'a open:trigger-press',
      'inner open:trigger-press',
      `inner close:${reason}`,
      `a close:${reason}`,
    )
    await expectBlocked(false)
  })
})

test('Tab from a menu at the end of a dialog stays in the dialog', async () => {
  await user.css('#a > button:last-of-type { display: none }')
  await mount(dialog('a', `<button>First</button>${menu(items('Cut'))}`))
  await click('Open a')
  await click('#trigger')
  await expectFocus('#popup')
  await press('Tab')
  await expectFocus('First')
})

test('a popover stays open under the dialog that it has opened', async () => {
  await mount(popover('p', dialog('a', '', { root: report('a') }), { root: report('p') }))
  await click('Open p')
  await click('Open a')
  await expectShown('#a')
  await click(OUTSIDE)
  await expectFocus('Open a')
  await click(OUTSIDE)
  await expectLog(
    'p open:trigger-press',
    'a open:trigger-press',
    'a close:outside-press',
    'p close:outside-press',
  )
})

test('a dialog from a popover in a dialog lies above both', async () => {
  await user.css('#b { top: 0; left: 0; width: 100%; height: 600px; max-height: none }')
  await mount(dialog('a', popover('p', dialog('b'))))
  for (const name of ['a', 'p', 'b']) await click(`Open ${name}`)
  await expectFocus('Close b')
  expect(await run(() => [find('#b').matches(':popover-open'), boxOf('#b').height])).toEqual([true, 600])
  for (const name of ['b', 'p', 'a']) await press('Escape').then(() => expectFocus(`Open ${name}`))
})

describe('a tooltip in a dialog', () => {
  test('alone takes Escape while it is hovered and focus is in a field', async () => {
    await mount(
      dialog('a', `<input id="field" />${tooltip('Help', { root: ':delay="0"' })}`, { root: report('a') }),
    )
    await click('Open a')
    await expectFocus('#field')
    await user.moveTo('Help', 2)
    await expectShown('About Help')
    await press('Escape')
    await expectGone('About Help')
    await expectLog('a open:trigger-press')
  })

  test('that its owner keeps open holds up neither Escape nor a press', async () => {
    await mount(dialog('a', tooltip('Help', { root: 'open' })))
    for (const dismiss of [() => press('Escape'), () => click(OUTSIDE)]) {
      await click('Open a')
      await expectShown('About Help')
      await dismiss()
      await expectGone('#a')
    }
  })
})

test('a held Escape closes one layer', async () => {
  await mount(dialog('a', dialog('b')))
  for (const name of ['a', 'b']) await click(`Open ${name}`)
  await expectFocus('Close b')
  await press('Escape')
  await expectFocus('Open b')
  await run(() =>
    focused().dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', repeat: true, bubbles: true })),
  )
  await user.expectStill(() => expectShown('#a'))
})
