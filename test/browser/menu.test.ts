import { describe, expect, test } from 'vitest'
import { buttonMenus, menus, perEngine } from './harness/families.js'
import { items, menu, REPORT } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  click,
  expectFocus,
  expectGone,
  expectHighlight,
  expectLog,
  expectShown,
  focusOn,
  mount,
  moveTo,
  press,
  run,
} = user

describe.each(perEngine(buttonMenus))('$name', { tags: 'engine' }, ({ name, open }) => {
  const template = `<${name} @pick="log.push($event)" /><button id="after">After</button>`

  test('by keyboard', async () => {
    await mount(template)
    await focusOn('#trigger')
    await press('Enter')
    await expectFocus('Cut')
    await user.expectAttribute('#trigger', 'aria-expanded').toBe('true')
    await user.expectAttribute('#trigger', 'aria-controls').toBe('popup')
    await user.expectAttribute('#popup', 'aria-labelledby').toBe('trigger')
    await press('ArrowUp')
    await expectFocus('Paste')
    await press('Home', 'ArrowDown')
    await expectHighlight('Copy')
    await press(' ')
    await expectFocus('#trigger')
    await expectGone('#popup')
    await press('ArrowUp')
    await expectFocus('Paste')
    await press('Escape')
    await expectFocus('#trigger')
    await expectLog(
      'open:trigger-press',
      'Copy',
      'close:item-press',
      'open:list-navigation',
      'close:escape-key',
    )
  })

  test('by mouse', async () => {
    await mount(template)
    await open()
    await expectFocus('#popup')
    await user.expectStill(() => expectHighlight())
    await moveTo('Copy', 2)
    await expectFocus('Copy')
    await moveTo({ x: 700, y: 500 })
    await expectHighlight()
    await click('Paste')
    await expectFocus('#trigger')
    await open()
    await click('#trigger')
    await expectGone('#popup')
    await open()
    await click({ x: 700, y: 500 })
    await expectFocus('#trigger')
    await expectLog(
      ...['open:trigger-press', 'Paste', 'close:item-press'],
      ...['open:trigger-press', 'close:trigger-press'],
      ...['open:trigger-press', 'close:outside-press'],
    )
  })

  test('press, drag and release picks, and a release elsewhere cancels', async () => {
    await mount(template)
    for (const target of ['Copy', { x: 700, y: 500 }]) {
      await moveTo('#trigger')
      await user.down()
      await moveTo(target, 3)
      await user.up()
      await expectGone('#popup')
    }
    await expectLog(
      'open:trigger-press',
      'Copy',
      'close:item-press',
      'open:trigger-press',
      'close:cancel-open',
    )
  })

  test('a slow click picks nothing when the popup covers its trigger', async () => {
    await mount(`<${name} :place="{ sideOffset: -40 }" @pick="log.push($event)" />`)
    await moveTo('#trigger')
    await user.down()
    await expectShown('#popup')
    await user.clock.advance(400)
    await user.up()
    await user.expectStill(() => expectLog('open:trigger-press'))
  })
})

describe.each(perEngine(menus))('$name', { tags: 'engine' }, ({ name, open }) => {
  test('Tab goes on from the trigger, and Shift+Tab stops on it', async () => {
    await mount(`<button>Before</button><${name} /><button id="after">After</button><button>Last</button>`)
    await open()
    await press('ArrowDown', 'Tab')
    await expectFocus('#after')
    await expectGone('#popup')
    await open()
    await press('Shift+Tab')
    await expectFocus('#trigger')
    await expectGone('#popup')
  })

  test('a press on a field outside leaves focus there', async () => {
    await mount(`<input id="field" /><${name} />`)
    await open()
    await click('#field')
    await expectGone('#popup')
    await user.expectToSettle(() => expectFocus('#field'))
  })

  test('an item opens a modal dialog, and its trigger has focus afterwards', async () => {
    await mount(
      `<${name} @pick="$refs.dialog.showModal()" /><dialog ref="dialog"><button id="ok">OK</button></dialog>`,
    )
    for (const pick of [() => click('Copy'), () => press('ArrowDown', 'Enter')]) {
      await open()
      await pick()
      await expectGone('#popup')
      await user.expectStill(() => expectFocus('#ok'))
      await press('Escape')
      await expectFocus('#trigger')
    }
    expect(await run(() => log.filter((entry) => entry.startsWith('close')))).toEqual([
      'close:item-press',
      'close:item-press',
    ])
  })

  test("focus stays where an item's handler put it, past the exit animation", async () => {
    await user.css('#popup { transition: opacity .2s } #popup[data-ending-style] { opacity: 0 }')
    await mount(`<${name} @pick="$refs.field.focus()" /><input id="field" ref="field" />`)
    await open()
    await click('Copy')
    await expectGone('#popup')
    await user.expectStill(() => expectFocus('#field'))
  })

  test('opening far down a page does not scroll it', async () => {
    await mount(`<div style="height: 3000px" /><${name} /><div style="height: 3000px" />`)
    await run(() => scrollTo(0, 2900))
    await open()
    await press('End', 'Home', 'PageDown', 'Escape')
    await expectGone('#popup')
    await user.expectStill(() => user.eventually(() => scrollY).toBe(2900))
  })

  test('a handler that throws reaches the error handler, and the menu goes on working', async () => {
    await mount(`<${name} @pick="fail" />`, () => ({
      fail() {
        throw new Error('mine')
      },
    }))
    await run(() => void (app.config.errorHandler = (error) => log.push(error.message)))
    await open()
    await click('Copy')
    await expectGone('#popup')
    await open()
    await expectLog('open:trigger-press', 'mine', 'close:item-press', 'open:trigger-press')
  })
})

test('a disabled item is reached but not activated', { tags: 'engine' }, async () => {
  await mount(menu(`${items('Cut')}<MenuItem disabled @click="log.push('Copy')">Copy</MenuItem>`))
  await click('#trigger')
  await press('End')
  await expectFocus('Copy')
  await press('Enter', ' ')
  await click('Copy')
  await user.expectStill(() => expectShown('#popup'))
  await expectLog()
})

test.each([{ root: 'disabled' }, { trigger: 'disabled' }, { trigger: 'disabled as="div"' }])(
  '%o opens by no input',
  { tags: 'engine' },
  async (given) => {
    await mount(
      menu(items('Cut'), { ...given, root: `${given.root ?? ''} open-on-hover :delay="0" ${REPORT}` }),
    )
    await click('#trigger')
    await focusOn('#trigger')
    await press('Enter', ' ', 'ArrowDown')
    await user.expectStill(() => expectLog(), 50)
  },
)

test('an item that stays open, or whose click is vetoed, keeps focus', async () => {
  await mount(
    menu(
      `<MenuItem :close-on-click="false">Stay</MenuItem><MenuItem @click="$event.preventBaseUIHandler()">Veto</MenuItem>`,
    ),
  )
  await click('#trigger')
  await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter')
  await user.expectToSettle(() => expectFocus('Veto'))
  await press('ArrowUp')
  await expectFocus('Stay')
})

test('an item with @click.stop still closes the menu', async () => {
  await mount(menu(`<MenuItem @click.stop>Cut</MenuItem>`))
  await click('#trigger')
  await click('Cut')
  await expectGone('#popup')
})

test('a horizontal menu without `loop` stops at its ends', async () => {
  await mount(menu(items('Cut', 'Copy'), { root: 'orientation="horizontal" :loop="false"' }))
  await click('#trigger')
  await press('ArrowRight', 'ArrowRight')
  await expectFocus('Copy')
  await press('ArrowRight')
  await user.expectStill(() => expectFocus('Copy'))
  await press('ArrowLeft')
  await expectFocus('Cut')
  await press('ArrowLeft')
  await user.expectStill(() => expectFocus('Cut'))
})

test(
  'keys scroll a long menu, and a still pointer does not take the highlight back',
  { tags: 'engine' },
  async () => {
    await user.css('#popup { max-height: var(--available-height); overflow: auto }')
    await mount(menu(`<MenuItem v-for="n in 60" :key="n">Item {{ n }}</MenuItem>`))
    await focusOn('#trigger')
    await press('ArrowUp')
    await expectShown('Item 60')
    await moveTo('Item 55', 2)
    await press('Home')
    await expectShown('Item 1')
    await user.expectStill(() => expectHighlight('Item 1'), 150)
  },
)

describe('finalFocus', { tags: 'engine' }, () => {
  test.each([
    ['$refs.field', '#field'],
    ['() => $refs.field', '#field'],
    ['() => true', '#trigger'],
    ['false', 'body'],
  ])('%s', async (value, name) => {
    await mount(`<input id="field" ref="field" />${menu(items('Cut'), { popup: `:final-focus="${value}"` })}`)
    await click('#trigger')
    await click('Cut')
    await expectGone('#popup')
    await user.expectToSettle(() => expectFocus(name))
  })
})

describe('openOnHover', { tags: 'engine' }, () => {
  const template = `<input id="field" />${menu(items('Cut', 'Copy'), { root: `open-on-hover ${REPORT}`, place: ':side-offset="20"' })}`

  test('takes no focus, lets the pointer cross the gap, and gives focus back', async () => {
    await mount(template)
    await click('#field')
    await moveTo('#trigger', 2)
    await expectShown('#popup')
    await user.expectStill(() => expectFocus('#field'))
    await moveTo('Copy', 8)
    await expectFocus('Copy')
    await moveTo({ x: 700, y: 500 }, 2)
    await expectFocus('#field')
    await expectLog('open:trigger-hover', 'close:trigger-hover')
  })

  test.each([
    [499, []],
    [501, ['close:trigger-press']],
  ])('a click %i ms after the hover opened it adds %j', async (ms, added) => {
    await mount(template)
    await user.clock.stop()
    await moveTo('#trigger', 2)
    await user.clock.advance(100)
    await expectShown('#popup')
    await user.clock.advance(ms)
    await click('#trigger')
    await expectLog('open:trigger-hover', ...added)
  })

  test('Escape closes it from wherever focus is', async () => {
    await mount(template)
    await click('#field')
    await moveTo('#trigger', 2)
    await expectShown('#popup')
    await press('Escape')
    await expectGone('#popup')
    await expectFocus('#field')
  })

  test('entering it by key keeps it open after the pointer leaves', async () => {
    await mount(template)
    await focusOn('#trigger')
    await moveTo('#trigger', 2)
    await expectShown('#popup')
    await press('ArrowDown')
    await expectFocus('Cut')
    await moveTo({ x: 700, y: 50 }, 2)
    await user.expectStill(() => expectFocus('Cut'), 300)
  })
})

describe('text', () => {
  test('typeahead ignores accents, takes spaces inside a word and cycles on one letter', async () => {
    await mount(menu(items('Save', 'Save as', 'Save copy', 'Éditer', 'Export')))
    await click('#trigger')
    await user.clock.stop()
    await user.type('save c')
    await expectFocus('Save copy')
    await press('Home', 'e')
    await expectFocus('Éditer')
    await press('e')
    await expectFocus('Export')
    await expectLog()
  })

  test('half a second without a key ends the word', async () => {
    await mount(menu(items('Save', 'Set', 'Export', 'Tools')))
    await click('#trigger')
    await user.clock.stop()
    await press('s')
    await user.clock.advance(499)
    await press('e')
    await expectFocus('Set')
    await user.clock.advance(501)
    await press('t')
    await expectFocus('Tools')
  })

  test(
    'a field inside the popup keeps its typing and caret keys, and the pointer does not take its focus',
    { tags: 'engine' },
    async () => {
      await mount(menu(`<input id="field" style="width: 100px" />${items('Cut', 'Copy')}`))
      await click('#trigger')
      await click('#field')
      await user.type('c t')
      await moveTo('Copy', 2)
      await press('Home', 'a', 'ArrowRight', 'o', 'End', 's', 'Enter')
      expect(await run(() => find('#field').value)).toBe('aco ts')
      await user.expectStill(() => expectFocus('#field'))
      await expectLog()
    },
  )
})

describe.each([
  [
    'parts',
    menu(
      `<MenuItem v-for="name in names" :key="name" :style="name === hidden && 'display: none'">{{ name }}</MenuItem>`,
    ),
  ],
  [
    'a composable',
    `<button id="trigger" v-bind="menu.getTriggerProps()">Edit</button>
     <div v-if="menu.mounted.value" v-bind="menu.getPositionerProps()"><div id="popup" v-bind="menu.getPopupProps()">
       <div v-for="name in names" :key="name" v-bind="menu.getItemProps({ value: name })" :style="name === hidden && 'display: none'">{{ name }}</div>
     </div></div>`,
  ],
])('changing items, from %s', { tags: 'engine' }, (_, template) => {
  test.each([
    ['one is added', { names: ['A', 'B', 'N', 'C', 'D'] }, 'ArrowDown', 'N'],
    ['the focused one moves', { names: ['C', 'D', 'A', 'B'] }, 'ArrowUp', 'A'],
    ['all are reversed', { names: ['D', 'C', 'B', 'A'] }, 'ArrowDown', 'A'],
    ['the focused one goes', { names: ['A', 'C', 'D'] }, 'ArrowDown', 'C'],
    ['the focused one goes, going up', { names: ['A', 'C', 'D'] }, 'ArrowUp', 'A'],
    ['it goes with its neighbours', { names: ['D'] }, 'ArrowDown', 'D'],
    ['the next is hidden', { hidden: 'C' }, 'ArrowDown', 'D'],
    ['the focused one is hidden', { hidden: 'B' }, 'ArrowDown', 'C'],
  ])('%s', async (_, change, key, expected) => {
    await mount(template, () => ({ names: ref(['A', 'B', 'C', 'D']), hidden: ref(), menu: Plinth.useMenu() }))
    await focusOn('#trigger')
    await press('Enter', 'ArrowDown')
    await expectFocus('B')
    await user.set(change)
    await user.pause()
    await press(key)
    await expectFocus(expected)
    await expectHighlight(expected)
  })
})

test(
  'checkbox and radio items keep their state in a menu that is kept mounted',
  { tags: 'engine' },
  async () => {
    const content = `
    <MenuCheckboxItem default-checked>Wrap</MenuCheckboxItem>
    <MenuRadioGroup><MenuRadioItem default-checked>Light</MenuRadioItem><MenuRadioItem>Dark</MenuRadioItem></MenuRadioGroup>`
    await mount(`${menu(content, { place: 'keep-mounted class="flex"' })}<button id="after">After</button>`)
    await user.css('.flex { display: flex }')
    for (const name of ['Wrap', 'Dark']) {
      await click('#trigger')
      await click(name)
      await expectGone('#popup')
    }
    await press('Tab')
    await expectFocus('#after')
    await click('#trigger')
    await expectShown('#popup')
    await user.expectStill(() => expectHighlight())
    expect(await run(() => all('[aria-checked=true]').map(nameOf))).toEqual(['Dark'])
  },
)

describe('links', { tags: 'engine' }, () => {
  test.each([
    ['as', '<MenuLinkItem :as="RouterLink" to="/next" @click="log.push(\'click\')">Go</MenuLinkItem>'],
    [
      'as-child',
      '<MenuItem as-child @click="log.push(\'click\')"><RouterLink to="/next">Go</RouterLink></MenuItem>',
    ],
  ])('a RouterLink by %s navigates once, calls its handler once and closes', async (_, item) => {
    await mount(menu(item), () => ({ RouterLink: Vue.resolveComponent('RouterLink') }), { router: true })
    await run(async () => {
      const router = app.config.globalProperties.$router
      await router.isReady()
      router.afterEach((to) => log.push(to.path))
    })
    await click('#trigger')
    await click('Go')
    await expectGone('#popup')
    await run(() => app.config.globalProperties.$router.push('/').then(() => {}))
    await press('Enter', 'Enter')
    await expectGone('#popup')
    await expectLog('click', '/next', '/', 'click', '/next')
  })

  test('a disabled one goes nowhere', async () => {
    await mount(
      menu('<MenuItem as-child disabled><RouterLink to="/next">Go</RouterLink></MenuItem>'),
      undefined,
      { router: true },
    )
    await click('#trigger')
    await click('Go')
    await press('Enter')
    await user.expectStill(() => user.eventually(() => location.hash).toBe('#/'), 50)
  })
})

test('typeahead looks past check marks', async () => {
  await mount(
    menu(
      `${items('Cut')}<MenuCheckboxItem><MenuCheckboxItemIndicator>✓</MenuCheckboxItemIndicator> Wrap</MenuCheckboxItem>`,
    ),
  )
  await click('#trigger')
  await press('w')
  await expectFocus('Wrap')
})

test.each(['<button>Go</button>', '<Button as="div">Go</Button>'])(
  'as a trigger or an item, %s is pressed once by a key',
  { tags: 'engine' },
  async (button) => {
    await mount(`
    <MenuRoot ${REPORT}>
      <MenuTrigger id="trigger" as-child>${button.replace('Go', 'Edit')}</MenuTrigger>
      <MenuPositioner><MenuPopup><MenuItem as-child :close-on-click="false" @click="log.push('Go')">${button}</MenuItem></MenuPopup></MenuPositioner>
    </MenuRoot>`)
    await focusOn('#trigger')
    await press('Enter', 'Enter', ' ', 'Escape', ' ')
    await expectLog('open:trigger-press', 'Go', 'Go', 'close:escape-key', 'open:trigger-press')
  },
)

test('a field in the popup that focuses itself keeps focus', { tags: 'engine' }, async () => {
  await mount(
    menu(`<input id="field" @vue:mounted="$event.el.focus({ preventScroll: true })" />${items('Cut')}`),
  )
  await focusOn('#trigger')
  await press('Enter')
  await user.expectToSettle(() => expectFocus('#field'))
  await press('ArrowDown')
  await expectFocus('Cut')
})

test('a menu under an element with no box of its own stays open', { tags: 'engine' }, async () => {
  await mount('<div style="display: contents"><MenuInPlace /></div><div style="height: 3000px" />')
  await click('#trigger')
  await expectShown('#popup')
  await run(() => scrollTo(0, 10))
  await user.expectStill(() => expectShown('#popup'))
})

test('a popup that is hidden as it enters still gets the keys', async () => {
  await user.css('#popup[data-starting-style] { visibility: hidden }')
  await mount(menu(items('Cut')))
  await click('#trigger')
  await expectShown('#popup')
  await press('ArrowDown')
  await expectFocus('Cut')
})
