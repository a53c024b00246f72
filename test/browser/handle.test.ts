// @module-tag menu
// @module-tag preview-card
import { describe, expect, test } from 'vitest'
import * as user from './harness/user.js'

const { box, click, eventually, expectFocus, expectGone, expectShown, mount, moveTo, press } = user

const rows = (trigger) =>
  `<div v-for="row in ['A', 'B', 'C']" :key="row" style="display: inline-block; width: 120px">${trigger}</div>`
const expectOpenOn = (name) =>
  eventually(() => all('[data-popup-open]').map(nameOf)).toEqual(name ? [name] : [])

async function expectAnchoredTo(name) {
  await expectShown(`For ${name}`)
  await expectOpenOn(name)
  const { left } = await box(name)
  await eventually(() => boxOf('#popup').left).toBeCloseTo(left, -0.5)
}

describe.each([
  [
    'parts',
    `${rows('<MenuTrigger :handle="menu" :payload="row">{{ row }}</MenuTrigger>')}
     <MenuRoot :handle="menu" v-slot="{ payload }"><MenuPositioner><MenuPopup id="popup"><MenuItem>For {{ payload }}</MenuItem></MenuPopup></MenuPositioner></MenuRoot>`,
  ],
  [
    'composables',
    `${rows('<button v-bind="menu.getTriggerProps({ payload: row })">{{ row }}</button>')}
     <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()"><div id="popup" v-bind="menu.getPopupProps()">
       <div v-bind="menu.getItemProps()">For {{ menu.payload.value }}</div>
     </div></div>`,
  ],
])('one menu for many triggers, from %s', (_, template) => {
  const start = () => mount(template, () => ({ menu: Plinth.useMenu({ align: 'start' }) }))

  test(
    'only the active trigger is expanded, anchors it and gets focus back',
    { tags: 'engine' },
    async () => {
      await start()
      await click('B')
      await expectAnchoredTo('B')
      await click('C')
      await expectAnchoredTo('C')
      expect(await user.run(() => all('[aria-expanded]').map((each) => each.ariaExpanded))).toEqual([
        'false',
        'false',
        'true',
      ])
      await press('ArrowDown', 'Enter')
      await expectFocus('C')
      await expectOpenOn()
    },
  )

  test('code opens it from a given trigger', async () => {
    await start()
    await user.run(() => state.menu.setOpen(true, { trigger: find('C') }))
    await expectAnchoredTo('C')
  })
})

describe.each([
  [
    'parts',
    `${rows('<PreviewCardTrigger :handle="card" :payload="row" href="#">{{ row }}</PreviewCardTrigger>')}
     <PreviewCardRoot :handle="card" v-slot="{ payload }"><PreviewCardPositioner><PreviewCardPopup id="popup" class="card">For {{ payload }}</PreviewCardPopup></PreviewCardPositioner></PreviewCardRoot>`,
  ],
  [
    'composables',
    `${rows('<a v-bind="card.getTriggerProps({ payload: row })" href="#">{{ row }}</a>')}
     <div v-if="card.mounted.value" v-bind="card.getPositionerProps()"><div id="popup" class="card" v-bind="card.getPopupProps()">For {{ card.payload.value }}</div></div>`,
  ],
])('one card for many links, from %s', (_, template) => {
  test('it follows the pointer from link to link', { tags: 'engine' }, async () => {
    await mount(template, () => ({
      card: Plinth.usePreviewCard({ align: 'start', delay: 30, closeDelay: 100 }),
    }))
    await moveTo('B')
    await expectAnchoredTo('B')
    await moveTo('A')
    await expectAnchoredTo('A')
    await user.expectStill(() => expectAnchoredTo('A'), 300)
    await moveTo({ x: 700, y: 20 })
    await expectGone('#popup')
  })
})
