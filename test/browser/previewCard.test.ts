import { describe, expect, test } from 'vitest'
import { cards, perEngine } from './harness/families.js'
import { items, popup } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  box,
  click,
  expectFocus,
  expectGone,
  expectLog,
  expectShown,
  expectStill,
  mount,
  moveTo,
  press,
  run,
} = user

const AWAY = { x: 700, y: 20 }

const card = (name, content, root = '') => `
  <PreviewCardRoot :delay="30" :close-delay="30" ${root}>
    <PreviewCardTrigger href="#">${name}</PreviewCardTrigger>
    <PreviewCardPositioner><PreviewCardPopup id="${name.toLowerCase()}" class="card">${content}</PreviewCardPopup></PreviewCardPositioner>
  </PreviewCardRoot>`

describe.each(perEngine(cards))('$name', { tags: 'engine' }, ({ name, open }) => {
  test('it stays while the pointer travels to it and is inside, and closes after it leaves', async () => {
    await mount(`<input id="field" /><${name} :place="{ sideOffset: 40 }" />`)
    await click('#field')
    await open()
    await moveTo('#popup', 8)
    await expectStill(() => expectShown('#popup'), 250)
    await expectStill(() => expectFocus('#field'))
    await moveTo('#trigger', 8)
    await expectStill(() => expectLog('open:trigger-hover'), 250)
    await moveTo(AWAY, 2)
    await expectLog('open:trigger-hover', 'close:trigger-hover')
  })

  test('a sweep that is faster than the delay never opens it', async () => {
    await mount(`<${name} :root="{ delay: 1000 }" />`)
    await user.clock.stop()
    await moveTo('#trigger')
    await user.clock.advance(999)
    await moveTo(AWAY)
    await expectStill(() => expectLog(), 1100)
  })

  test('keyboard focus opens it; Escape and blur close it', async () => {
    await mount(`<input id="field" /><${name} /><input id="after" />`)
    await click('#field')
    await press('Tab')
    await expectShown('#popup')
    await expectFocus('#trigger')
    await moveTo(AWAY, 2)
    await expectStill(() => expectShown('#popup'), 60)
    await press('Escape', 'Shift+Tab', 'Tab')
    await expectLog('open:trigger-focus', 'close:escape-key', 'open:trigger-focus')
    await press('Tab')
    await expectFocus('#after')
    await user.eventually(() => log.at(-1)).toBe('close:focus-out')
  })

  test('`alignment` and `alignmentOffset` place it', async () => {
    await mount(`<${name} :place="{ alignment: 'start', alignmentOffset: 9 }" />`)
    await open()
    expect((await box('#popup')).left).toBe((await box('#trigger')).left + 9)
  })

  test('a press on its text keeps it open', async () => {
    await mount(`<input id="field" /><${name} />`)
    await click('#field')
    await press('Tab')
    await click('#popup')
    await expectStill(() => expectLog('open:trigger-focus'), 60)
  })

  test('it anchors to the hovered line of a wrapped link', async () => {
    await mount(`<p style="width: 300px; line-height: 40px; text-indent: 220px"><${name} /></p>`)
    const lines = await run(() => {
      find('#trigger').textContent = 'Wrapped over lines'
      return [...find('#trigger').getClientRects()]
    })
    expect(lines).toHaveLength(2)
    for (const { left, width, top, bottom } of lines) {
      await moveTo({ x: left + 10, y: top + 8 })
      const placed = await box('#popup')
      expect(Math.abs(placed.top - bottom) + Math.abs(placed.left + 80 - left - width / 2)).toBeLessThan(2)
      await moveTo(AWAY)
      await expectGone('#popup')
    }
  })
})

test(
  'a card inside a card keeps both open, and Escape closes the inner one first',
  { tags: 'engine' },
  async () => {
    await mount(card('Outer', `<div style="padding: 55px 60px 0">${card('Inner', 'Deep')}</div>`))
    await moveTo('Outer', 2)
    await moveTo('Inner', 4)
    await moveTo('#inner', 4)
    await expectStill(() => expectShown('#outer'), 250)
    await press('Escape')
    await expectGone('#inner')
    await expectStill(() => expectShown('#outer'))
  },
)

test('a menu inside a card is no submenu, and the card stays while it is used', async () => {
  await mount(
    card(
      'Outer',
      `<MenuRoot><MenuTrigger style="margin: 50px">Edit</MenuTrigger>${popup(items('Cut', 'Copy'))}</MenuRoot>`,
    ),
  )
  await moveTo('Outer', 2)
  await click('Edit')
  await moveTo('Copy', 3)
  await expectStill(() => expectShown('#outer'), 250)
  await click('Copy')
  await expectLog('Copy')
})

test.each([
  '<MenuTrigger as-child><PreviewCardTrigger as="button" id="trigger">Both</PreviewCardTrigger></MenuTrigger>',
  '<PreviewCardTrigger as-child><MenuTrigger id="trigger">Both</MenuTrigger></PreviewCardTrigger>',
])('one element triggers a menu and a card: %s', { tags: 'engine' }, async (trigger) => {
  await mount(`
    <PreviewCardRoot :delay="30" :close-delay="30"><MenuRoot>
      ${trigger}${popup(items('Cut'))}
      <PreviewCardPositioner side="top"><PreviewCardPopup id="card" class="card" /></PreviewCardPositioner>
    </MenuRoot></PreviewCardRoot>`)
  await moveTo('#trigger', 2)
  await expectShown('#card')
  await click('#trigger')
  await moveTo('Cut', 3)
  await expectGone('#card')
  await user.expectAttribute('#trigger', 'data-popup-open').toBe('')
  await click('Cut')
  await expectLog('Cut')
  await expectFocus('#trigger')
})

test('a backdrop does not take the pointer from the link', { tags: 'engine' }, async () => {
  await mount(
    card('Link', 'Preview').replace(
      '<PreviewCardPositioner',
      '<PreviewCardBackdrop id="backdrop" style="position: fixed; inset: 0" /><PreviewCardPositioner',
    ),
  )
  await moveTo('Link', 2)
  await user.expectAttribute('#backdrop', 'data-open').toBe('')
  await expectStill(() => expectShown('Link'), 60)
})

test('a card that code opened ignores a pointer that only passed by earlier', async () => {
  await mount('<PreviewCardParts :root="{ open, delay: 60000 }" />', () => ({ open: ref(false) }))
  await moveTo('#trigger')
  await moveTo(AWAY)
  await user.set({ open: true })
  await expectShown('#popup')
  await moveTo({ x: 600, y: 20 }, 2)
  await expectStill(() => expectLog(), 250)
})
