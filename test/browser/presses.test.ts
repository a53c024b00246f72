// @module-tag menu
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { buttonMenus, cards, menus, perEngine } from './harness/families.js'
import { items, menu, popup, submenu } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  box,
  click,
  down,
  eventually,
  expectFocus,
  expectGone,
  expectLog,
  expectShown,
  expectStill,
  mount,
  moveTo,
  press,
  run,
  up,
} = user

async function drag(from, to) {
  await moveTo(from)
  await down()
  await moveTo(to, 5)
  await up()
}

const nearStart = async (target) => box(target).then(({ left, top }) => ({ x: left + 2, y: top + 10 }))

describe.each(perEngine(buttonMenus))('$name', ({ name, open }) => {
  test.each([
    ['click()', () => run(() => find('#trigger').click())],
    ['its label', () => click('Label')],
    ...(user.engine === 'chromium' ? [['a tap', () => user.tap('#trigger')]] : []),
  ])('after a drag from its trigger, %s opens it', async (_, act) => {
    await mount(`<label for="trigger">Label</label><${name} />`)
    await drag('#trigger', 'Copy')
    await expectGone('#popup')
    await act()
    await user.expectToSettle(() => expectShown('#popup'))
  })

  test.each(['', 'tabindex="-1"'])(
    "its trigger's label opens and closes it, in a <div %s>",
    async (around) => {
      await mount(`<div ${around}><label for="trigger">Label</label><${name} /></div>`)
      await click('Label')
      await expectShown('#popup')
      await click('Label')
      await expectLog('open:trigger-press', 'close:trigger-press')
    },
  )

  test('arrows with a shortcut key are left to the browser', async () => {
    await mount(`<${name} />`)
    await open()
    await press('ArrowDown')
    const left = await run(() =>
      ['altKey', 'ctrlKey', 'metaKey'].flatMap((modifier) =>
        ['ArrowDown', 'ArrowLeft', 'ArrowRight', 'End', 'PageDown', 'p'].filter((key) =>
          focused().dispatchEvent(
            new KeyboardEvent('keydown', { key, [modifier]: true, bubbles: true, cancelable: true }),
          ),
        ),
      ),
    )
    expect(left).toHaveLength(18)
    await expectFocus('Cut')
  })
})

// The other drivers start no native drag.
test.runIf(user.engine === 'chromium').each([
  ['trigger', menu(items('Cut'), { trigger: 'draggable="true"' })],
  ['row around the trigger', `<p draggable="true">${menu(items('Cut'))}</p>`],
])('a draggable %s drags, and a click opens', async (_, template) => {
  await mount(`<div @dragstart="log.push('drag')">${template}</div>`)
  await drag('#trigger', { x: 500, y: 400 })
  await expectLog('drag')
  await expectGone('#popup')
  await click('#trigger')
  await expectShown('#popup')
})

test.runIf(user.engine === 'chromium')('a draggable item drags', async () => {
  await mount(menu(`<MenuItem draggable="true" @dragstart="log.push('drag')">Cut</MenuItem>`))
  await click('#trigger')
  await drag('Cut', { x: 500, y: 400 })
  await expectLog('drag')
})

describe.runIf(user.canRightClick)('a context menu', () => {
  const area = (attributes, content, id = 'popup') =>
    `<ContextMenuRoot><ContextMenuTrigger ${attributes}>${content}</ContextMenuTrigger>${popup(items('Cut'), { id })}</ContextMenuRoot>`

  test.each([
    ['its area', area('@contextmenu.prevent', '<canvas id="canvas" />')],
    ['a canvas in its area', area('', '<canvas id="canvas" @contextmenu.prevent />')],
  ])('opens though %s prevents the default', async (_, template) => {
    await mount(template)
    await click('#canvas', 'right')
    await expectShown('#popup')
  })

  test('leaves an event alone that opened another through openAt', async () => {
    await mount(
      area('', '<canvas id="canvas" @contextmenu.prevent="inner.openAt($event)" />') +
        `<ContextMenuRoot :handle="inner">${popup(items('Shape'), { id: 'inner' })}</ContextMenuRoot>`,
      () => ({ inner: Plinth.useContextMenu() }),
    )
    await click('#canvas', 'right')
    await expectShown('#inner')
    await expectStill(() => expectGone('#popup'))
  })
})

test.each([
  ['<span id="child" @click.stop>Pin</span>', 'Cut'],
  ['<input id="child" size="3" @click.stop />', '#child'],
])('a click that %s stops leaves focus in the item', async (child, focused) => {
  await mount(menu(`<MenuItem>Cut ${child}</MenuItem>`))
  await click('#trigger')
  await click('#child')
  await user.expectToSettle(() => expectFocus(focused), 20)
  await expectShown('#popup')
})

test('a key or a drag picks with the modifiers that were held', async () => {
  await mount(menu('<MenuItem @click="log.push([$event.shiftKey, $event.ctrlKey])">Cut</MenuItem>'))
  await user.focusOn('#trigger')
  for (const key of ['Shift+Enter', 'Control+ ', 'Enter']) {
    await press('Enter')
    await expectFocus('Cut')
    await press(key)
    await expectGone('#popup')
  }
  await moveTo('#trigger')
  await down()
  await moveTo('Cut', 4)
  await user.holding('Shift', up)
  await expectLog([true, false], [false, true], [false, false], [true, false])
})

describe.each([':animated="false"', ''])('with a form in a <MenuRoot %s>', (root) => {
  const form = `
    <form @submit.prevent="log.push('submit')" @reset="log.push('reset')">
      <MenuItem as="button" type="submit">submit</MenuItem><MenuItem as="button" type="reset">reset</MenuItem>
    </form>`

  test.each(['submit', 'reset'])('a %s button acts once, by click and by key', async (type) => {
    await mount(menu(submenu('Account', form, { root }), { root }))
    for (const pick of [() => click(type), () => user.focusOn(type).then(() => press('Enter'))]) {
      await click('#trigger')
      await click('Account')
      await expectShown(type)
      await pick()
      await expectGone('#popup')
    }
    await expectLog(type, type)
  })
})

test.each(['contenteditable="true"', ''])(
  'an item sees the text that was selected in a <p %s>',
  async (editable) => {
    await mount(
      `<p id="text" ${editable}>Some words</p>${menu('<MenuItem @click="read">Bold</MenuItem>')}`,
      () => ({ read: () => log.push(String(getSelection())) }),
    )
    await run(() => (find('#text').focus(), getSelection().selectAllChildren(find('#text'))))
    await click('#trigger')
    await moveTo('Bold', 2)
    await click('Bold')
    await expectLog('Some words')
  },
)

test('an item sees the selected text though a filter has had focus', async () => {
  const content = '<MenuInput /><MenuItem @click="read">Bold</MenuItem>'
  await mount(`<p id="text" contenteditable="true">Some words</p>${menu(content)}`, () => ({
    read: () => log.push(String(getSelection())),
  }))
  await run(() => (find('#text').focus(), getSelection().selectAllChildren(find('#text'))))
  await click('#trigger')
  await expectFocus('searchbox')
  await click('Bold')
  await expectLog('Some words')
  await expectGone('#popup')
})

test('a press on text that overflows its box is a press outside', async () => {
  await mount(
    `${menu(items('Cut'))}<p id="text" style="width: 30px; margin-top: 80px; white-space: nowrap">Text that runs far past its box</p>`,
  )
  await click('#trigger')
  const { left, top } = await box('#text')
  await click({ x: left + 100, y: top + 10 })
  await expectGone('#popup')
})

test('an inert item is passed by keys, typeahead and Enter', async () => {
  await mount(
    menu(`${items('Cut')}<div :inert="inert">${items('Copy', 'Print')}</div>${items('Paste')}`),
    () => ({ inert: ref(true) }),
  )
  await user.focusOn('#trigger')
  await press('Enter', 'ArrowDown')
  await expectFocus('Paste')
  await press('Home', 'p')
  await expectFocus('Paste')
  await user.set({ inert: false })
  await press('ArrowUp')
  await expectFocus('Print')
  await user.set({ inert: true })
  await press('Enter')
  await expectLog()
})

describe.each(perEngine(cards))('$name', ({ name, open }) => {
  const AWAY = { x: 700, y: 500 }

  test('it stays while text is selected past its edge, and until that is let go of', async () => {
    await mount(`<${name} />`)
    await open()
    await moveTo(await nearStart('#popup'), 3)
    await down()
    await moveTo({ x: 700, y: (await box('#popup')).top + 10 }, 5)
    await expectStill(() => expectShown('#popup'), 300)
    await up()
    await moveTo(AWAY, 3)
    await expectStill(() => expectShown('#popup'), 300)
    await click(AWAY)
    await expectGone('#popup')
  })

  test('opened by focus, it stays when the pointer passes over its link and itself', async () => {
    await mount(`<button id="before">Before</button><${name} />`)
    await click('#before')
    await press('Tab')
    await expectShown('#popup')
    for (const target of ['#trigger', AWAY, '#popup', AWAY]) await moveTo(target, 3)
    await expectStill(() => expectShown('#popup'), 300)
  })
})

describe('when an item deletes the row of its trigger', () => {
  function table({ delay }) {
    const rows = ref(['a', 'b', 'c'])
    const drop = (row) => (rows.value = rows.value.filter((each) => each !== row))
    return {
      rows,
      menu: Plinth.useMenu(),
      remove: (row) => (delay ? setTimeout(drop, delay, row) : drop(row)),
    }
  }
  const page = (row, after = '') =>
    `<input id="search" /><ul><li v-for="row in rows" :key="row">${row}</li></ul>${after}<button id="add">Add</button>`
  const DELETE = popup('<MenuItem @click="remove(payload)">Delete</MenuItem>')

  describe.each([
    [
      'a menu in each row',
      page(
        `<MenuRoot v-slot="{ payload }"><MenuTrigger :payload="row">{{ row }}</MenuTrigger>${DELETE}</MenuRoot>`,
      ),
    ],
    [
      'a shared menu',
      page(
        '<MenuTrigger :handle="menu" :payload="row">{{ row }}</MenuTrigger>',
        `<MenuRoot :handle="menu" v-slot="{ payload }">${DELETE}</MenuRoot>`,
      ),
    ],
  ])('with %s', (_, template) => {
    test.each([0, 50])(
      'after %i ms, focus goes to the next row, the one before, or on in the page',
      async (delay) => {
        await mount(template, table, { delay })
        await click('#search')
        for (const [row, next] of [
          ['b', 'c'],
          ['c', 'a'],
          ['a', '#add'],
        ]) {
          await click(row)
          await click('Delete')
          await expectGone(row)
          await expectFocus(next)
          await expectGone('#popup')
        }
      },
    )
  })

  test('focus that has moved on by then stays', async () => {
    await mount(
      page(`<MenuRoot><MenuTrigger>{{ row }}</MenuTrigger>${popup(items('Delete'))}</MenuRoot>`),
      table,
    )
    await click('b')
    await click('Delete')
    await expectFocus('b')
    await click({ x: 700, y: 600 })
    await user.set({ rows: ['a', 'c'] })
    await expectStill(() => expectFocus('body'))
  })
})

test.each(perEngine(menus))(
  '$name: content that stops its presses does not use up the next one outside',
  async ({ name, open }) => {
    await mount(`<${name} />`)
    await open()
    await run(() =>
      ['pointerdown', 'mousedown', 'click'].forEach((type) =>
        find('Cut').addEventListener(type, (event) => event.stopImmediatePropagation(), true),
      ),
    )
    await click('Cut')
    await click({ x: 700, y: 600 })
    await eventually(() => log.at(-1)).toBe('close:outside-press')
  },
)
