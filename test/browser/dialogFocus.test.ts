// @module-tag dialog
// @module-tag alert-dialog
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { dialog, items, menu } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectGone, expectLog, expectShown, mount, press, run } = user

const bare = (content, popup = '') =>
  `<button>Page</button><DialogRoot><DialogTrigger>Open</DialogTrigger><DialogPopup id="popup" class="dialog" aria-label="Name" ${popup}>${content}</DialogPopup></DialogRoot>`

async function tabThrough(key, ...names) {
  for (const name of names) await press(key).then(() => expectFocus(name))
}

describe('the trap holds', () => {
  test.each([
    ['nothing to focus', 'Text', ['#popup']],
    [
      'what is hidden or disabled at its ends',
      '<button disabled>No</button><button>A</button><button>B</button><a>No</a><button hidden>No</button>',
      ['A', 'B'],
    ],
    [
      'a radio group',
      '<button>A</button><input type="radio" name="r" /><input id="r" type="radio" name="r" checked /><input type="radio" name="r" />',
      ['A', '#r'],
    ],
    ['an editor', '<button>A</button><div id="editor" contenteditable>Text</div>', ['A', '#editor']],
    [
      'a positive tabindex',
      '<button>C</button><button tabindex="2">B</button><button tabindex="1">A</button>',
      ['A', 'B', 'C'],
    ],
    ['a shadow root', `<button>A</button><div :ref="fill" />`, ['A', 'B', 'C']],
  ])('with %s', async (_, content, order) => {
    await mount(bare(content), () => ({
      fill(host) {
        if (!host || host.shadowRoot) return
        const button = (textContent) => Object.assign(document.createElement('button'), { textContent })
        host.attachShadow({ mode: 'open' }).append(button('B'), button('C'))
      },
    }))
    await click('Open')
    await expectFocus(order[0])
    await tabThrough('Shift+Tab', ...order.toReversed())
    await tabThrough('Tab', ...order.slice(1), order[0])
  })

  test.each([
    ['a frame', `<iframe id="last" srcdoc="<button>In</button><button>Too</button>" />`],
    ['a field of several parts', '<input id="last" type="date" />'],
  ])('with %s at its end, whose own stops are all reached', async (_, last) => {
    await mount(bare(`<button>A</button>${last}`))
    await click('Open')
    await expectFocus('A')
    await eventually(() => find('#last').localName === 'input' || !!find('Too')).toBe(true)
    const stops = []
    do {
      await press('Tab')
      await user.pause()
      stops.push(await run(() => nameOf(document.activeElement)))
    } while (stops.at(-1) === '#last' && stops.length < 9)
    expect(stops.length).toBeGreaterThan(2)
    expect(stops.at(-1)).toBe('A')
  })
})

describe('on opening', () => {
  test('a later field with autofocus has focus each time', { tags: 'new-page' }, async () => {
    await mount(bare('<button>Delete</button><input id="field" autofocus />'))
    for (let round = 0; round < 2; round++) {
      await click('Open')
      await expectFocus('#field')
      await press('Escape')
      await expectGone('#popup')
    }
  })

  test('a field that focuses itself on mounting keeps focus, and the trigger gets it back', async () => {
    await mount(bare('<button>A</button><input id="field" @vue:mounted="$event.el.focus()" />'))
    await click('Open')
    await user.expectToSettle(() => expectFocus('#field'))
    await press('Escape')
    await expectFocus('Open')
  })

  test('a chosen field below the fold is scrolled to', { tags: 'new-page' }, async () => {
    await mount(bare('<p style="height: 900px" /><input id="field" autofocus />'))
    await click('Open')
    await expectFocus('#field')
    await expectShown('#field')
  })

  test('a popup that is hidden for its first frame still gets focus', async () => {
    await user.css('[data-starting-style] { visibility: hidden }')
    await mount(bare('<button>A</button>'))
    await click('Open')
    await expectFocus('A')
  })

  test('initialFocus and finalFocus are told how it opened and closed', async () => {
    await mount(
      bare(
        '<button>A</button><button>B</button>',
        `:initial-focus="choose('B')" :final-focus="choose('Page')"`,
      ),
      () => ({
        choose: (name) => (type) => (log.push(type), find(name)),
      }),
    )
    await click('Open')
    await expectFocus('B')
    await press('Escape')
    await expectFocus('Page')
    await expectLog('mouse', 'keyboard')
  })

  test('initialFocus false moves no focus', async () => {
    await mount(
      bare('<button>A</button>', ':initial-focus="false"').replace(
        '<DialogRoot',
        '<DialogRoot :modal="false"',
      ),
    )
    await click('Open')
    await expectShown('A')
    await user.expectStill(() => expectFocus('Open'))
  })
})

test.each([
  ['removes', 'v-if="!done"'],
  ['disables', ':disabled="done"'],
])('a button that %s itself leaves focus inside, and the keys working', async (_, attribute) => {
  await mount(bare(`<button ${attribute} @click="done = true">Save</button><button>B</button>`), () => ({
    done: ref(false),
  }))
  await click('Open')
  await expectFocus('Save')
  await press('Enter')
  await expectFocus('#popup')
  await tabThrough('Tab', 'B')
  await press('Escape')
  await expectFocus('Open')
})

describe('on closing', () => {
  test('focus returns to whichever trigger opened it, or to what had focus when code did', async () => {
    await mount(
      `<DialogTrigger :handle v-for="name in ['One', 'Two']">{{ name }}</DialogTrigger><button @click="handle.setOpen(true)">Code</button>${dialog('a', '', { root: ':handle', trigger: false })}`,
      () => ({ handle: Plinth.useDialog() }),
    )
    for (const name of ['Two', 'Code', 'One']) {
      await user.focusOn(name)
      await press('Enter')
      await expectFocus('Close a')
      await press('Escape')
      await expectFocus(name)
    }
  })

  test.each([
    ['its listener', '<MenuItem @click="handle.setOpen(true)">Rename</MenuItem>'],
    [
      'being its trigger',
      '<MenuItem as-child><DialogTrigger :handle as="div">Rename</DialogTrigger></MenuItem>',
    ],
  ])("a menu item opens it by %s, and focus ends on the menu's button", async (_, item) => {
    await mount(menu(item + items('Cut')) + dialog('a', '', { root: ':handle', trigger: false }), () => ({
      handle: Plinth.useDialog(),
    }))
    for (const pick of [() => click('Rename'), () => press('ArrowDown', 'Enter')]) {
      await click('#trigger')
      await expectFocus('#popup')
      await pick()
      await expectGone('#popup')
      await user.expectToSettle(() => expectFocus('Close a'))
      await press('Escape')
      await expectFocus('#trigger')
    }
  })

  test.each([0, 50])(
    'a row that is deleted %i ms after the answer hands focus to the next',
    async (delay) => {
      await mount(
        `<p v-for="row in rows" :key="row"><button @click="remove(row)">Delete {{ row }}</button></p>
      ${dialog('a', '<AlertDialogClose :value="true">Yes</AlertDialogClose>', { family: 'AlertDialog', root: ':handle', trigger: false })}`,
        ({ delay }) => {
          const [handle, rows] = [Plinth.useAlertDialog(), ref([1, 2, 3])]
          async function remove(row) {
            if (!(await handle.ask(row))) return
            if (delay) await new Promise((resolve) => setTimeout(resolve, delay))
            rows.value = rows.value.filter((each) => each !== row)
          }
          return { handle, rows, remove }
        },
        { delay },
      )
      await user.focusOn('Delete 2')
      await press('Enter')
      await click('Yes')
      await expectFocus('Delete 3')
    },
  )

  test('a row that is sorted elsewhere after the answer keeps focus, each time that it moves', async () => {
    await mount(
      `<p v-for="row in rows" :key="row"><button @click="sink">Sink {{ row }}</button></p>
      ${dialog('a', '<AlertDialogClose :value="true">Yes</AlertDialogClose>', { family: 'AlertDialog', root: ':handle', trigger: false })}`,
      () => {
        const [handle, rows] = [Plinth.useAlertDialog(), ref([1, 2, 3])]
        return { handle, rows, sink: async () => (await handle.ask()) && (rows.value = [2, 3, 1]) }
      },
    )
    await user.focusOn('Sink 1')
    await press('Enter')
    await click('Yes')
    await user.eventually(() => state.rows).toEqual([2, 3, 1])
    await expectFocus('Sink 1')
    await user.set({ rows: [1, 2, 3] })
    await expectFocus('Sink 1')
    await user.set({ rows: [2, 3] })
    await expectFocus('Sink 2')
  })

  test('after one dialog has led to the next, focus returns to the first trigger', async () => {
    const step = (name, next) =>
      dialog(name, `<button @click="step = '${next}'">After ${name}</button>`, {
        root: `:open="step === '${name}'"`,
        trigger: false,
      })
    await mount(
      `<button @click="step = 'a'">Start</button>${step('c', '')}${step('b', 'c')}${step('a', 'b')}`,
      () => ({ step: ref('') }),
    )
    await user.focusOn('Start')
    for (const name of ['a', 'b', 'c']) await press('Enter').then(() => expectFocus(`After ${name}`))
    await press('Enter')
    await expectFocus('Start')
  })
})
