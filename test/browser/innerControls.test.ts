// @module-tag shared
import { test } from 'vitest'
import { matches, searchPopup } from '../helpers/controls.js'
import * as user from './harness/user.js'

const CONTENT = `<span>Choose</span>
  <button v-if="filled" @click.stop="filled = false"><b>Clear</b></button>
  <span role="button" @click.stop="log.push('removed')">Remove</span>
  <span @click.stop="log.push('bare')">Bare</span>
  <span tabindex="-1">Passes on</span>`

const trigger = (family) => `<${family}Trigger id="trigger" as="div">${CONTENT}</${family}Trigger>`

test.each([
  [
    'a select',
    `<SelectRoot>${trigger('Select')}<SelectPositioner :align-item-with-trigger="false"><SelectPopup id="popup">
      <SelectItem value="a">Apple</SelectItem></SelectPopup></SelectPositioner></SelectRoot>`,
  ],
  [
    'a combobox',
    `<ComboboxRoot :items="['Apple']">${trigger('Combobox')}${searchPopup(`<ComboboxInput />${matches()}`)}</ComboboxRoot>`,
  ],
  [
    'a menu',
    `<MenuRoot>${trigger('Menu')}<MenuPositioner><MenuPopup id="popup">
      <MenuItem>Apple</MenuItem></MenuPopup></MenuPositioner></MenuRoot>`,
  ],
])('a control in the trigger of %s keeps its click, or lets it open the popup', async (_, markup) => {
  await user.mount(markup, () => ({ filled: ref(true) }))
  const expectClosed = () => user.expectStill(() => user.expectGone('#popup'))
  await user.click('Clear')
  await user.expectGone('Clear')
  await expectClosed()
  await user.expectFocus('#trigger')

  await user.click('Remove')
  await user.tap('Remove')
  await user.click('Bare')
  await user.expectLog('removed', 'removed', 'bare')
  await expectClosed()

  await user.click('Passes on')
  await user.expectToSettle(() => user.expectShown('Apple'))
  await user.press('Escape')
  await user.expectGone('#popup')

  // The rest of the trigger still opens the popup on the press, before the release.
  await user.moveTo('Choose')
  await user.down()
  await user.expectShown('Apple')
  await user.up()
})

test("a finger on a drawer's button swipes the drawer and presses nothing, and an unsteady tap presses", async () => {
  await user.mount(`<DrawerRoot default-open>
    <DrawerPopup id="popup" aria-label="Sheet" style="position: fixed; inset: auto 0 0; height: 400px">
      <button style="height: 60px" @click="log.push('saved')">Save</button>
    </DrawerPopup></DrawerRoot>`)
  await user.expectFocus('#popup')
  const letGo = await user.swipe('Save', { y: 24 }, { by: 'touch', holds: true })
  await user.expectAttribute('#popup', 'data-swiping').toBe('')
  await letGo()
  await user.expectLog()

  const { left, top } = await user.box('Save')
  const [x, y] = [left + 10, top + 10]
  await user.atOnce(() =>
    Promise.all([
      user.touch('touchStart', { x, y }),
      user.touch('touchMove', { x, y: y + 7 }),
      user.touch('touchEnd'),
    ]),
  )
  await user.expectLog('saved')
})

test("a button of any tag in a combobox's input group keeps its click", async () => {
  await user.mount(`<ComboboxRoot :items="['Apple']"><ComboboxInputGroup><ComboboxInput />
    <span role="button" @click.stop="log.push('cleared')">Clear</span>
  </ComboboxInputGroup>${searchPopup(matches())}</ComboboxRoot>`)
  await user.click('Clear')
  await user.expectLog('cleared')
  await user.expectStill(() => user.expectGone('#popup'))
})
