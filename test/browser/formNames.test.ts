// @module-tag shared
// @module-tag engine
import { test } from 'vitest'
import { items, menu, popover, tooltip } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectGone, expectLog, expectMoves, expectShown, moveTo, press } =
  user

// A control hides the member of its <form> that has its name. These forms have a control for every member.
// The page's probes cannot read such a form's text, so all targets here are ids.

/** Vue itself needs these members in order to render and remove a form. */
const NEEDED_BY_VUE = [
  'parentNode',
  'nextSibling',
  'insertBefore',
  'removeChild',
  'setAttribute',
  'removeAttribute',
  'addEventListener',
  'tagName',
]

function mount(template, spared = []) {
  function setup({ spared }) {
    // Code that walks the DOM reads these three properties of shadow roots, slots and labels.
    const names = new Set(['host', 'assignedElements', 'control'])
    for (let from = HTMLFormElement.prototype; from; from = Object.getPrototypeOf(from))
      for (const name of Object.getOwnPropertyNames(from)) names.add(name)
    for (const name of spared) names.delete(name)

    const createControls = () =>
      [...names].map((name) => Object.assign(document.createElement('input'), { type: 'hidden', name }))
    return { fillForm: (text) => text && !text.nextElementSibling?.name && text.after(...createControls()) }
  }
  return user.mount(template, setup, { spared })
}

/** Adds the controls to the surrounding form, as soon as that form is rendered. */
const TEXT = '<p id="text" :ref="fillForm">Text</p>'
const form = (content) => `<form><div>${content}</div>${TEXT}</form>`

const SELECT = `
  <SelectRoot @value-change="log.push($event)">
    <SelectTrigger id="select">Size</SelectTrigger>
    <SelectPositioner><SelectPopup class="list"><SelectItem id="large" value="large">Large</SelectItem></SelectPopup></SelectPositioner>
  </SelectRoot>`
const MENU = menu(`<MenuItem id="cut" @click="log.push('cut')">Cut</MenuItem>`, { root: 'modal' })
const fields = (family) =>
  `<input id="first" size="1" />${SELECT}${MENU}<${family}Close id="close">Close</${family}Close>`

async function useSelectAndMenu() {
  await click('#select')
  await expectShown('#large')
  await click('#large')
  await expectFocus('#select')
  await click('#trigger')
  await expectShown('#cut')
  await eventually(() => Math.round(boxOf('#cut').top - boxOf('#trigger').bottom)).toBe(0)
  await press('ArrowDown', 'Enter')
  await expectLog('large', 'cut')
  await expectFocus('#trigger')
}

const panel = (family, content, popup = '') => {
  const box = `<${family}Popup class="${family === 'Popover' ? 'list' : 'dialog'}" aria-label="Order" ${popup}>${content}</${family}Popup>`
  return `
    <${family}Root modal>
      <${family}Trigger id="open">Open</${family}Trigger>
      ${family === 'Popover' ? `<PopoverPositioner>${box}</PopoverPositioner>` : `<${family}Backdrop class="backdrop" />${box}`}
    </${family}Root>`
}

test.each(
  ['Dialog', 'Drawer', 'Popover'].flatMap((family) => [
    [family, 'is in a form', form(panel(family, `<p id="inside">Text</p>${fields(family)}`)), []],
    [family, 'has a form', panel(family, form(`<p id="inside">Text</p>${fields(family)}`)), []],
    [
      family,
      'is a form',
      panel(family, `<p id="inside">Text</p>${fields(family)}${TEXT}`, 'as="form"'),
      NEEDED_BY_VUE,
    ],
  ]),
)('a %s that %s takes focus, keeps it and gives it back', async (family, _, template, spared) => {
  await mount(template, spared)
  await click('#open')
  await expectShown('#first')
  if (family === 'Drawer') await press('Tab')
  await expectFocus('#first')
  await expectMoves(['Shift+Tab', '#close'], ['Tab', '#first'])
  await click('#inside')
  await useSelectAndMenu()
  await press('Escape')
  await expectGone('#first')
  await expectFocus('#open')

  await click('#open')
  await expectShown('#first')
  await click({ x: 800, y: 650 })
  await expectGone('#first')
  await eventually(() => [isLocked(), all('[inert]').length]).toEqual([false, 0])
})

test('popups in a form follow their triggers, and a press on the form closes them', async () => {
  const hint = tooltip('Help', { trigger: 'id="help"', content: 'Help' }).replace(
    '<TooltipPopup',
    '<TooltipPopup id="hint"',
  )
  const more = popover('more', '<input id="field" size="1" />', { trigger: 'id="open"' })
  const content = `<div id="box" style="height: 200px; overflow: auto"><p style="height: 50px" />${SELECT}${MENU}${more}${hint}<p style="height: 300px" /></div>`
  await mount(form(content))
  await useSelectAndMenu()
  await moveTo('#help', 2)
  await expectShown('#hint')

  await click('#open')
  await expectFocus('#field')
  await user.run(() => void (find('#box').scrollTop = 30))
  await eventually(() => Math.round(boxOf('#more').top - boxOf('#open').bottom)).toBe(0)
  await expectMoves(['Tab', '#help'])
  await expectGone('#more')

  await click('#open')
  await expectShown('#more')
  const { right, bottom } = await user.box('#text')
  await click({ x: right - 5, y: bottom + 5 })
  await expectGone('#more')
})

test.each([
  ['has a form', (content) => menu(form(content)), []],
  [
    'is a form',
    (content) => menu(content + TEXT, { popup: 'as="form"' }).replace(' id="popup"', ''),
    NEEDED_BY_VUE,
  ],
])('a menu that %s is filtered and used by keys', async (_, menuOf, spared) => {
  const group = `<MenuGroup><MenuItem id="cut">Cut</MenuItem></MenuGroup><MenuSeparator />`
  await mount(menuOf(`<MenuInput id="filter" size="1" />${group}${items('Paste')}`), spared)
  await click('#trigger')
  await moveTo('#text')
  await moveTo('#cut', 2)
  await user.expectHighlight('#cut')
  await press('p')
  await expectGone('#cut')
  await press('ArrowDown')
  await user.expectHighlight('Paste')
  await press('Enter')
  await expectLog('Paste')
  await expectFocus('#trigger')
})

test('a tab points at a panel that is a form', async () => {
  await mount(
    `<TabsRoot default-value="a">
      <TabsList><TabsTab id="tab" value="a">Order</TabsTab></TabsList><TabsPanel value="a" as="form">${TEXT}</TabsPanel>
    </TabsRoot>`,
    NEEDED_BY_VUE,
  )
  await eventually(
    () => document.getElementById(find('#tab').getAttribute('aria-controls')) === document.forms[0],
  ).toBe(true)
})
