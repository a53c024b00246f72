import { expect, test } from 'vitest'
import * as user from '../browser/harness/user.js'

const {
  box,
  click,
  expectAttribute,
  expectFocus,
  expectGone,
  expectHighlight,
  expectLog,
  expectShown,
  moveTo,
  press,
  run,
  set,
} = user

const mount = (page) => user.mount(page, undefined, { withParts: /Parts|Render|AsChild|Tag/.test(page) })

test.each(['Parts', 'Render', 'Composable'])(
  'the menu of %s is placed, and works by mouse and keys',
  async (page) => {
    await mount(page)
    await click('#trigger')
    await expectShown('a')
    expect((await box('#popup')).top).toBeCloseTo((await box('#trigger')).bottom, -0.5)
    await expectAttribute('#trigger', 'aria-expanded').toBe('true')
    await moveTo('b', 2)
    await expectHighlight('b')
    await click('b')
    await expectGone('#popup')
    await expectFocus('#trigger')

    await press('Enter')
    await expectFocus('a')
    await set({ rows: ['c', 'a', 'd'] })
    await press('ArrowDown')
    await expectFocus('d')
    await press('c', 'Enter')
    await expectLog('b', 'c')
    await expectGone('#popup')
  },
)

test('parts have slot props, reactive props, models and submenus', async () => {
  await mount('Parts')
  await click('Closed')
  await expectShown('Open')
  await set({ shown: false })
  await expectAttribute('a', 'aria-disabled').toBe('true')
  await click('Wrap')
  await expectAttribute('#switch', 'aria-checked').toBe('true')
  await expectGone('#popup')
  await press('ArrowUp', 'ArrowRight')
  await expectFocus('Mail')
  await press('Enter')
  await expectLog('Mail')
  await moveTo('Link', 2)
  await expectShown('Card')
})

test('one slot ref serves many triggers, and an item finds its menu', async () => {
  await mount('Shared')
  for (const row of ['b', 'c']) {
    await click(row)
    await expectShown(`Rename ${row}`)
    await expectAttribute(row, 'aria-expanded').toBe('true')
  }
  await press('ArrowDown')
  await expectHighlight('Rename c')
  await set({ rows: ['b', 'c'] })
  await user.expectStill(() => expectShown('#popup'))
  await set({ rows: ['b'] })
  await expectGone('#popup')
})

test('a menu closes when KeepAlive puts it away', async () => {
  await mount('KeptAlive')
  await click('#trigger')
  await expectShown('#popup')
  await set({ shown: false })
  await user.eventually(() => [all('#popup').length, isLocked()]).toEqual([0, false])
  await set({ shown: true })
  await click('#trigger')
  await expectShown('#popup')
})

test('a list, a switch and a card work from their composables', async () => {
  await mount('Controls')
  await user.focusOn('#list')
  await press('End')
  await expectAttribute('#list', 'aria-activedescendant').toBe('c')
  await press('Enter')
  await click('a')
  await expectLog('c', 'a')
  await expectAttribute('a', 'aria-selected').toBe('true')

  await click('#switch')
  await expectAttribute('#switch', 'aria-checked').toBe('true')
  await click('Reset')
  await expectAttribute('#switch', 'aria-checked').toBe('false')
  await user.eventually(() => find('#switch').checked).toBe(false)

  await moveTo('Link', 2)
  await expectShown('Card')
})

test('a form of parts and of a composable is checked, sent and reset', async () => {
  await mount('FormParts')
  await click('#count')
  await press('ArrowUp', 'Enter')
  await expectShown('Needed')
  await press(' ', 'Enter')
  await expectLog({ count: '2', agreed: 'on' })
  await click('Reset')
  await user.eventually(() => [find('#count').value, find('Agree').ariaChecked]).toEqual(['1', 'false'])
})

test('a select opens on its value, takes another, and resets', async () => {
  await mount('Select')
  await click('#trigger')
  await user.expectHighlight('Ash')
  await press('ArrowDown', 'Enter')
  await expectLog('Elm')
  await user.expectFocus('#trigger')
  expect(await user.run(() => new FormData(document.forms[0]).get('tree'))).toBe('Elm')
  await click('Reset')
  await expectLog('Elm', 'Ash')
})

test('tabs, an accordion, a toolbar, a scroll area and a navigation menu work from their composables', async () => {
  await mount('Layouts')
  await expectShown('Panel One')
  await click('One')
  await press('ArrowRight', 'Enter')
  await expectShown('Panel Two')
  // The content below the tabs moves when the old panel is removed, so wait for that before clicking.
  await expectGone('Panel One')
  await click('Question')
  await expectShown('Answer')
  await click('Cut')
  await press('ArrowRight')
  await expectFocus('Copy')
  await user.eventually(() => boxOf('#thumb').height).toBe(25)
  await user.focusOn('Docs')
  await press('ArrowDown')
  await expectFocus('Guide')
  await press('Escape')
  await expectGone('Guide')
})

test('useRender renders through <component :is>', async () => {
  await mount('Tag')
  await expectAttribute('Tag', 'data-active').toBe('')
})

test.each([
  ['TagWithSlot', /useRender.*without `vapor`/],
  ['AsChild', /<Button as-child> .*Vapor.*#render/],
  ['Unbound', /<button>.*:ref="triggerRef"/],
])('%s gets a warning that names the form that works', async (page, message) => {
  await mount(page)
  await user.eventually(() => problems).toEqual([expect.stringMatching(message)])
  await run(() => (problems.length = 0))
})

test('a dialog is named and answers, and a toast shows and closes', async () => {
  await mount('Dialog')
  await click('#trigger')
  await expectFocus('Yes')
  await expectAttribute('#popup', 'aria-labelledby').toBe(await run(() => find('Sure?').id))
  await press('Enter')
  await expectFocus('#trigger')
  await expectShown('Answer yes')
  await click('Dismiss')
  await expectGone('Answer yes')
})

test('a wrapper forwards only what is given, as that changes, and each listener once', async () => {
  await mount('WrappedParts')
  await click('medium')
  await click('Copy')
  await expectGone('#popup')
  await expectLog(true, 'update', false, 'update')

  await click('#trigger')
  await expectShown('Copy')
  await set({ shown: false })
  await expectGone('#popup')
})

test('a tree of parts and a listbox from its composable work by keys', async () => {
  await mount('ListParts')
  await user.expectMoves(
    ['Tab', 'branch'],
    ['ArrowRight', 'branch'],
    ['ArrowRight', 'leaf'],
    ['Enter', 'leaf'],
  )
  await user.expectMoves(['Tab', 'Ash'], ['ArrowDown', 'Elm'], ['Enter', 'Elm'])
  await expectLog('leaf', 'Elm')
})

test('a splitter and a stepper of parts, and a rating from its composable, work', async () => {
  await mount('OtherParts')
  await user.expectMoves(['Tab', '#handle'], ['ArrowRight', '#handle'], ['Tab', 'Next'], ['Enter', '#second'])
  // The first panel is hidden in the next frame, which moves the stars up.
  await expectGone('#first')
  await click('Star 3')
  await expectLog(['52%', '48%'], 3)
})
