// @module-tag shared
import { describe, expect, test } from 'vitest'
import { buttonMenus, popups } from './harness/families.js'
import { items, menu, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  click,
  eventually,
  expectAttribute,
  expectFocus,
  expectGone,
  expectLog,
  expectShown,
  expectStill,
  mount,
  moveTo,
  press,
  run,
  set,
} = user

describe('while <Suspense> waits for the next page', () => {
  const pages = () => ({ next: ref(false), Slow: Vue.markRaw({ setup: () => new Promise(() => {}) }) })
  const waiting = (page) =>
    `<Suspense><component v-if="next" :is="Slow" /><div v-else>${page}</div></Suspense>`

  // Vue delays a user's own <Teleport> while <Suspense> waits, so the composable subjects that teleport are left
  // out.
  test.each(popups.filter(({ name }) => !name.endsWith('Composable')))(
    '$name opens and closes on the old one',
    async ({ name, open }) => {
      await mount(waiting(`<${name} />`), pages)
      await set({ next: true })
      await open()
      await press('Escape')
      await expectGone('#popup')
    },
  )

  test('a submenu works there', async () => {
    await mount(waiting(menu(submenu('Share', items('Mail')))), pages)
    await set({ next: true })
    await click('#trigger')
    await press('ArrowDown', 'ArrowRight')
    await expectFocus('Mail')
    await press('Enter')
    await expectLog('Mail')
  })

  test("a composable's filter works there, in a Teleport that was mounted before", async () => {
    await mount(waiting('<component :is="Page" />'), () => ({
      next: ref(false),
      Slow: Vue.markRaw({ setup: () => new Promise(() => {}) }),
      Page: Vue.markRaw({
        setup: () => ({ ...Plinth.useMenu(), ...Plinth.useMenuFilter() }),
        template: `
          <button id="trigger" v-bind="getTriggerProps()">Edit</button>
          <Teleport :to="container">
            <div v-if="mounted" v-bind="getPositionerProps()">
              <div v-bind="getPopupProps()">
                <input v-bind="getInputProps()" /><p v-for="name in ['Cut', 'Paste']" v-bind="getItemProps()">{{ name }}</p>
              </div>
            </div>
          </Teleport>`,
      }),
    }))
    await set({ next: true })
    await click('#trigger')
    await press('p')
    await expectGone('Cut')
    await expectShown('Paste')
  })
})

describe('two pages with roots that share a handle', () => {
  function pages() {
    const menu = Plinth.useMenu()
    const page = (name, side, wait) => ({
      setup: () => (wait ? wait().then(() => ({ menu, log })) : { menu, log }),
      template: `
        <div>
          <MenuRoot :handle="menu" :loop="${name === 'A'}" @open-change="(open) => open && log.push('${name}')">
            <MenuTrigger id="trigger">Open ${name}</MenuTrigger>
            <MenuPositioner side="${side}"><MenuPopup id="popup"><MenuItem>${name}</MenuItem><MenuItem>Last</MenuItem></MenuPopup></MenuPositioner>
          </MenuRoot>
        </div>`,
    })
    const wait = () => new Promise((resolve) => (window.finishLoading = resolve))
    return {
      menu,
      page: ref('A'),
      pages: { A: page('A', 'bottom'), B: page('B', 'right'), Slow: page('B', 'right', wait) },
    }
  }

  async function expectRootOf(name, open = () => click('#trigger')) {
    await run(() => (log.length = 0))
    await open()
    await expectShown(name)
    await eventually(() => all('#popup').map((each) => each.dataset.side)).toEqual([
      name === 'A' ? 'bottom' : 'right',
    ])
    await press('End', 'ArrowDown')
    await expectFocus(name === 'A' ? 'A' : 'Last')
    await expectLog(name)
  }

  test("under <KeepAlive>, the active page's applies", async () => {
    await user.css('#popup { transition: opacity 60s } #popup[data-ending-style] { opacity: 0 }')
    await mount('<KeepAlive><component :is="pages[page]" /></KeepAlive>', pages)
    for (const page of ['A', 'B', 'A', 'B']) {
      await set({ page })
      await expectGone('#popup')
      await expectRootOf(page, () => run(() => state.menu.setOpen(true)))
    }
  })

  test("under <Suspense>, the old page's applies until the new one shows", async () => {
    await mount('<Suspense><component :is="pages[page]" /></Suspense>', pages)
    await set({ page: 'Slow' })
    await expectRootOf('A')
    await run(() => finishLoading())
    await expectShown('Open B')
    await expectGone('#popup')
    await expectRootOf('B')
  })
})

describe('v-show', () => {
  const FILTERED = menu(`
    <MenuInput /><MenuItem>Paste</MenuItem>
    <MenuGroup><MenuGroupLabel>Edits</MenuGroupLabel><MenuItem v-show="shown">Cut</MenuItem></MenuGroup>
    <MenuItem :hidden="!shown">Copy</MenuItem>`)

  test.each([true, false])(
    'and a filter both hide an item, which starts with %s',
    { tags: 'engine' },
    async (shown) => {
      await user.css('#popup [hidden] { display: none }')
      await mount(FILTERED, ({ shown }) => ({ shown: ref(shown) }), { shown })
      await click('#trigger')
      await press('s')
      await set({ shown: !shown })
      await expectStill(() => eventually(() => [!!find('Cut'), !!find('Copy')]).toEqual([false, false]))
      await press('Backspace')
      await eventually(() => [!!find('Cut'), !!find('Copy')]).toEqual([!shown, !shown])
    },
  )

  test('on the last match of a group hides the group', async () => {
    await mount(FILTERED, () => ({ shown: ref(true) }))
    await click('#trigger')
    await press('u')
    await expectShown('Edits')
    await set({ shown: false })
    await expectGone('Edits')
  })

  test.each(popups)('on the panel around its trigger closes $name', async ({ name, open, hasItems }) => {
    await mount(
      `<div v-show="shown"><${name} :root="${hasItems ? '{ modal: true }' : '{}'}" /></div>`,
      () => ({
        shown: ref(true),
      }),
    )
    await open()
    await set({ shown: false })
    await eventually(() => [all('#popup').length, isLocked()]).toEqual([0, false])
  })

  test.each([
    ['a class', '<div :class="{ gone: !shown }"><MenuParts /></div>'],
    ['`hidden`', '<div :hidden="!shown"><MenuParts /></div>'],
    ['<details>', '<details :open="shown"><MenuParts /></details>'],
  ])('is like %s there', { tags: 'engine' }, async (_, template) => {
    await user.css('.gone { display: none }')
    await mount(template, () => ({ shown: ref(true) }))
    await buttonMenus[0].open()
    await set({ shown: false })
    await expectLog('open:trigger-press', 'close:trigger-removed')
  })

  test.each([
    ['CSS', 'class="on-hover"'],
    ['a script', 'v-show="hovered"'],
  ])('leaves the menu of a trigger that %s shows only on hover', { tags: 'engine' }, async (_, attribute) => {
    await user.css('#row:not(:hover) .on-hover { display: none }')
    await mount(
      `<div id="row" :class="{ hovered }" @mouseenter="hovered = true" @mouseleave="hovered = false">Row <span ${attribute}><MenuParts /></span></div>`,
      () => ({ hovered: ref(false) }),
    )
    await moveTo('#row')
    await buttonMenus[0].open()
    await moveTo('Paste', 3)
    await expectGone('#trigger')
    await expectStill(() => expectShown('Paste'), 50)
  })
})

test('directives on the positioner and the backdrop have their whole life', async () => {
  await mount('<component :is="Page" />', () => {
    const note =
      (hook) =>
      (element, { value }) =>
        log.push(`${hook} ${element.id} ${value}`)
    window.count = ref(1)
    return {
      Page: Vue.markRaw({
        directives: {
          note: { mounted: note('mounted'), updated: note('updated'), unmounted: note('unmounted') },
        },
        setup: () => ({ count }),
        template: `
          <MenuRoot>
            <MenuTrigger id="trigger">Edit</MenuTrigger>
            <MenuBackdrop id="backdrop" v-note="count" />
            <MenuPositioner id="positioner" v-note="count"><MenuPopup id="popup">Text</MenuPopup></MenuPositioner>
          </MenuRoot>`,
      }),
    }
  })
  const expectNotes = (hook, count) =>
    eventually(() => log).toEqual(
      expect.arrayContaining(['backdrop', 'positioner'].map((id) => `${hook} ${id} ${count}`)),
    )
  await click('#trigger')
  await expectNotes('mounted', 1)
  await run(() => count.value++)
  await expectNotes('updated', 2)
  await press('Escape')
  await expectNotes('unmounted', 2)
})

test(':slotted() styles reach the child of as-child, and what is in it', async () => {
  await mount(
    `<MenuRoot><SlottedTrigger><button id="trigger" class="styled"><b class="styled">{{ text }}</b><i v-if="text === 'New'" class="styled" /></button></SlottedTrigger>${popup(items('Cut'))}</MenuRoot>`,
    () => ({ text: ref('Old') }),
  )
  await set({ text: 'New' })
  await eventually(() => all('.styled').map((each) => getComputedStyle(each).outlineColor)).toEqual(
    Array(3).fill('rgb(1, 2, 3)'),
  )
  await click('New')
  await expectShown('Cut')
})

test.each(['aria-label', 'aria-labelledby'])(
  'an `%s` that comes and goes while it is open names the popup',
  async (name) => {
    await mount(menu(items('Cut'), { popup: `:${name}="name"` }), () => ({ name: ref() }))
    await click('#trigger')
    await expectAttribute('#popup', 'aria-labelledby').toBe('trigger')
    await set({ name: 'own' })
    await expectAttribute('#popup', 'aria-labelledby').toBe(name === 'aria-label' ? null : 'own')
    await set({ name: null })
    await expectAttribute('#popup', 'aria-labelledby').toBe('trigger')
  },
)
