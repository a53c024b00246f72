// @module-tag menu
// @module-tag preview-card
import { describe, expect, test } from 'vitest'
import { items, menu, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, clock, expectGone, expectShown, expectStill, mount, moveTo, press, run } = user

const AWAY = { x: 700, y: 20 }

async function expectAfter(ms, before, after) {
  await expectStill(before, ms - 1)
  await clock.advance(1)
  await after()
}
const expectToOpenAfter = (ms, id = '#popup') =>
  expectAfter(
    ms,
    () => expectGone(id),
    () => expectShown(id),
  )
const expectToCloseAfter = (ms, id = '#popup') =>
  expectAfter(
    ms,
    () => expectShown(id),
    () => expectGone(id),
  )

const HOVER = 'open-on-hover :delay="300" :close-delay="700"'
const bare = (tag, own) => `
  <${tag} id="trigger" v-bind="getTriggerProps({ ${own} delay: 300, closeDelay: 700 })">Edit</${tag}>
  <div v-if="mounted" v-bind="getPositionerProps()"><div id="popup" class="card" v-bind="getPopupProps()" /></div>`

test.each([
  [
    'MenuTrigger',
    menu(items('Cut'), { root: ':open-on-hover="false" :delay="10" :close-delay="10"', trigger: HOVER }),
  ],
  ['useMenu', bare('button', 'openOnHover: true,'), () => Plinth.useMenu({ delay: 10 })],
  [
    'useMenuTrigger',
    bare('button', '').replace(/getTriggerProps\(.*\)"/, 'own.getRootProps()"'),
    () => ({
      ...Plinth.useMenu(),
      own: Plinth.useMenuTrigger({ openOnHover: () => true, delay: ref(300), closeDelay: 700 }),
    }),
  ],
  [
    'PreviewCardTrigger',
    `<PreviewCardRoot :delay="10" :close-delay="10"><PreviewCardTrigger id="trigger" :delay="300" :close-delay="700">Edit</PreviewCardTrigger>
       <PreviewCardPositioner><PreviewCardPopup id="popup" class="card" /></PreviewCardPositioner></PreviewCardRoot>`,
  ],
  ['usePreviewCard', bare('a', ''), () => Plinth.usePreviewCard({ delay: 10 })],
])("the hover props of %s win over its root's", async (_, template, setup) => {
  await mount(template, setup)
  await clock.stop()
  await moveTo('#trigger')
  await expectToOpenAfter(300)
  expect(
    await run(() =>
      find('#trigger')
        .getAttributeNames()
        .filter((name) => /delay|hover/i.test(name)),
    ),
  ).toEqual([])
  await moveTo(AWAY)
  await expectToCloseAfter(700)
})

test('a trigger can opt out of the hovering that its root has', async () => {
  await mount(menu(items('Cut'), { root: 'open-on-hover', trigger: ':open-on-hover="false"' }))
  await moveTo('#trigger', 2)
  await expectStill(() => expectGone('#popup'), 200)
})

test.each(['Cut', '#line'])(
  "a submenu waits its trigger's delays, also with the pointer on %s",
  async (target) => {
    await mount(
      menu(
        `${items('Cut')}<MenuSeparator id="line" style="height: 20px" />${submenu('Share', items('Mail'), { trigger: HOVER })}`,
      ),
    )
    await click('#trigger')
    await clock.stop()
    await moveTo('Share')
    await expectToOpenAfter(300, '#share')
    await moveTo(target)
    await expectToCloseAfter(700, '#share')
  },
)

test('a hovered menu stays under its submenu', async () => {
  await mount(menu(submenu('Share', items('Mail')), { trigger: 'open-on-hover' }))
  await moveTo('#trigger', 2)
  await moveTo('Share', 4)
  await moveTo('Mail', 6)
  await expectStill(() => expectShown('#popup').then(() => expectShown('#share')), 300)
})

test('hovering after the keyboard highlights nothing, and leaving does not scroll to what has focus', async () => {
  await mount(
    `${menu(items('Cut'), { trigger: 'open-on-hover' })}<button id="far" style="display: block; margin-top: 3000px">Far</button>`,
  )
  await user.focusOn('#trigger')
  await press('Enter', 'Escape', 'Tab')
  await user.expectFocus('#far')
  await run(() => scrollTo(0, 0))
  await moveTo('#trigger', 2)
  await expectShown('#popup')
  await expectStill(() => user.expectHighlight())
  await moveTo('Cut', 4)
  await moveTo(AWAY, 2)
  await user.expectFocus('#far')
  await expectStill(() => user.eventually(() => scrollY).toBe(0))
})

describe('with several triggers', () => {
  const NAMES = ['A', 'B', 'C']

  test('a hovered menu goes from any one to any other', async () => {
    await mount(
      `<MenuTrigger v-for="name in ['A', 'B', 'C']" :key="name" :handle :payload="name" open-on-hover style="width: 80px; margin: 0 20px">{{ name }}</MenuTrigger>
       <MenuRoot :handle v-slot="{ payload }">${popup('<MenuItem>For {{ payload }}</MenuItem>')}</MenuRoot>`,
      () => ({ handle: Plinth.useMenu() }),
    )
    await clock.stop()
    for (const [from, to] of NAMES.flatMap((from) =>
      NAMES.filter((to) => to !== from).map((to) => [from, to]),
    )) {
      for (const name of [from, to]) {
        await moveTo(name, 8)
        await clock.advance(2000)
        await expectShown(`For ${name}`)
      }
      await user.eventually(() => all('[aria-expanded=true]').map(nameOf)).toEqual([to])
    }
  })

  test('a card that is kept mounted opens again at the link that is hovered', async () => {
    await mount(
      `<p v-for="name in ['A', 'B']" :key="name" style="height: 150px"><PreviewCardTrigger :handle :delay="0" :close-delay="0">{{ name }}</PreviewCardTrigger></p>
       <PreviewCardRoot :handle><PreviewCardPositioner keep-mounted><PreviewCardPopup id="popup" class="card" /></PreviewCardPositioner></PreviewCardRoot>`,
      () => ({ handle: Plinth.usePreviewCard() }),
    )
    for (const name of ['A', 'B']) {
      await moveTo(name)
      await expectShown('#popup')
      expect((await box('#popup')).top).toBeCloseTo((await box(name)).bottom, -0.5)
      await moveTo(AWAY)
      await expectGone('#popup')
    }
  })
})

test('a card closes when scrolling takes its link from under a resting pointer', async () => {
  await mount('<PreviewCardParts /><div style="height: 3000px" />')
  await moveTo('#trigger', 2)
  await expectShown('#popup')
  await run(() => scrollTo(0, 400))
  await user.expectLog('open:trigger-hover', 'close:trigger-hover')
})

test('items that stay open do so in a menu of a bar that hovering reached', async () => {
  const choices = '<MenuCheckboxItem :close-on-click="false">Wrap</MenuCheckboxItem>'
  await mount(`<Menubar>
    <MenuRoot><MenuTrigger>File</MenuTrigger>${popup(items('New'), { id: 'file' })}</MenuRoot>
    <MenuRoot><MenuTrigger>View</MenuTrigger>${popup(submenu('Text', choices))}</MenuRoot>
  </Menubar>`)
  await click('File')
  await moveTo('View', 3)
  await user.expectAttribute('#popup', 'data-instant').toBe('group')
  await moveTo('Text', 3)
  await moveTo('Wrap', 4)
  await click('Wrap')
  await expectStill(
    () => expectShown('#popup').then(() => user.expectAttribute('Wrap', 'aria-checked').toBe('true')),
    250,
  )
})
