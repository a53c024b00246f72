// @module-tag alert-dialog
// @module-tag engine
import { describe, expect, test } from 'vitest'
import { alerts, dialogs, perEngine } from './harness/families.js'
import { dialog, report, REPORT } from './harness/markup.js'
import * as user from './harness/user.js'

const {
  click,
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
} = user

const OUTSIDE = { x: 750, y: 600 }
const expectFree = () =>
  eventually(() => [isLocked(), all('[inert]:not([hidden])').length]).toEqual([false, 0])

describe.each(perEngine([...dialogs, ...alerts]))('$name', ({ name, open }) => {
  const subject = `<${name} />`

  test('it is named, takes focus, blocks the page, and hands focus back', async () => {
    await mount(`${subject}<input id="field" />`)
    await open()
    await expectFocus(name.startsWith('Drawer') ? '#popup' : 'Close')
    expect(
      await run(() => {
        const popup = find('#popup')
        return [
          popup.role,
          document.getElementById(popup.getAttribute('aria-labelledby')).textContent,
          popup.getAttribute('aria-describedby'),
          isLocked(),
        ]
      }),
    ).toEqual([name.startsWith('Alert') ? 'alertdialog' : 'dialog', 'Title', null, true])
    await user.expectAttribute('#trigger', 'aria-controls').toBe('popup')
    await user.focusOn('#field')
    await user.type('a')
    expect(await run(() => [find('#field').value, find('#popup').contains(focused())])).toEqual(['', true])
    await click('Close')
    await expectFocus('#trigger')
    await expectFree()
    await press('Enter')
    await expectShown('#popup')
    await press('Escape')
    await expectFocus('#trigger')
    await expectLog('open:trigger-press', 'close:close-press', 'open:trigger-press', 'close:escape-key')
  })

  test.each([
    ['a modal dialog', 'dialog', 'showModal'],
    ['a native popover', 'div popover', 'showPopover'],
  ])('in %s it is unclipped and in its place, and Escape leaves that open', async (_, tag, show) => {
    await mount(
      `<${tag} id="host" style="overflow: hidden; transform: scale(1); margin: 20px">${subject}</${tag.split(' ')[0]}>`,
    )
    await run((show) => all('#host')[0][show](), show)
    await open()
    expect(await user.box('#popup')).toMatchObject({ x: 300, y: 200, width: 300, height: 200 })
    await user.expectAttribute('#trigger', 'aria-expanded').toBe('true')
    await press('Escape')
    await expectGone('#popup')
    await expectFocus('#trigger')
    await press('Escape')
    await expectGone('#host')
  })

  test.each(['open shadow root', 'closed shadow root', 'iframe'])(
    'in a %s it has its name and traps focus',
    async (host) => {
      await user.css('iframe { width: 680px !important; height: 500px !important }')
      await mount(`<input id="field" /><${name}><button>First</button></${name}>`, undefined, { host })
      await open()
      await eventually(() => {
        const [popup, root] = [find('#popup'), find('#trigger').getRootNode()]
        return [
          popup.getRootNode() === root,
          root.getElementById(popup.getAttribute('aria-labelledby')).textContent,
          !!find('#field').closest('[inert]'),
        ]
      }).toEqual([true, 'Title', true])
      await user.focusOn('Close')
      await press('Tab')
      await expectFocus('First')
      await press('Shift+Tab')
      await expectFocus('Close')
      await press('Escape')
      await expectFocus('#trigger')
    },
  )

  test.each(['v-if', 'KeepAlive'])('%s takes it away while it is open, and the page is free', async (way) => {
    const inner = `<${name} v-if="shown" :root="{ noTrigger: true, open: way === 'v-if' || undefined, defaultOpen: true }" />`
    await mount(
      `<button @click="shown = true">Show</button>${way === 'v-if' ? inner : `<KeepAlive>${inner}</KeepAlive>`}`,
      ({ way }) => ({ shown: ref(false), way }),
      { way },
    )
    await click('Show')
    await expectShown('#popup')
    await user.set({ shown: false })
    await expectGone('#popup')
    await expectFree()
    await expectFocus('Show')
  })

  test('kept mounted, it leaves the page free and its fields their text', async () => {
    await mount(`<${name} :place="{ keepMounted: true }"><input id="field" /></${name}>`)
    await expectFree()
    await open()
    await click('#field')
    await user.type('kept')
    await press('Escape')
    await expectGone('#popup')
    await expectFree()
    await open()
    expect(await run(() => find('#field').value)).toBe('kept')
  })

  test('it stays open when its trigger is removed, and focus then goes nearby', async () => {
    await mount(`<${name} :root="{ noTrigger }" /><button>Next</button>`, () => ({ noTrigger: ref(false) }))
    await open()
    await user.set({ noTrigger: true })
    await expectStill(() => expectShown('#popup'))
    await press('Escape')
    await expectFocus('Next')
  })

  test('it takes its direction from where it is declared', async () => {
    await mount(`<div dir="rtl"><${name} :root="{ noTrigger: true, defaultOpen: true }" /></div>`)
    await eventually(() => find('#popup') && getComputedStyle(find('#popup')).direction).toBe('rtl')
  })
})

describe.each(perEngine(dialogs))('$name, presses', ({ name, open }) => {
  test('a click on the backdrop closes it, presses nothing under it, and returns focus', async () => {
    await mount(
      `<${name} /><button style="position: fixed; left: 730px; top: 590px" @click="log.push('under')">Under</button>`,
    )
    await open()
    await click(OUTSIDE)
    await expectLog('open:trigger-press', 'close:outside-press')
    await expectFocus('#trigger')
  })

  test('a drag in or out leaves it open', async () => {
    await mount(`<${name}><input id="field" value="Some text" /></${name}>`)
    await open()
    for (const [from, to] of [
      ['#field', OUTSIDE],
      [OUTSIDE, 'Title'],
    ]) {
      await moveTo(from)
      await user.down()
      await moveTo(to, 3)
      await user.up()
    }
    await expectLog('open:trigger-press')
  })

  test('a popup that another library adds to the body works, and it stays', async () => {
    await mount(`<${name} />`)
    await open()
    await run(() => {
      const field = Object.assign(document.createElement('input'), { id: 'foreign' })
      field.style = 'position: fixed; top: 50px; z-index: 9'
      document.body.append(field)
    })
    await click('#foreign')
    await user.type('ok')
    expect(await run(() => find('#foreign').value)).toBe('ok')
    await expectLog('open:trigger-press')
  })
})

test.each(perEngine(alerts))('$name stays after a press outside, and keeps focus', async ({ name, open }) => {
  await mount(`<${name} />`)
  await open()
  await click(OUTSIDE)
  await expectLog('open:trigger-press')
  await expectFocus('Close')
})

test.each(['', 'html { scrollbar-gutter: stable }'])(
  'on a long, scrolled page with "%s" nothing moves',
  async (rule) => {
    await user.css(rule)
    await mount(
      `<div id="bar" style="position: fixed; inset: 0 0 auto"><DialogParts /></div><p id="row" v-for="n in 2100">{{ n }}</p>`,
    )
    await run(() => scrollTo(0, 500))
    const layout = () => run(() => [boxOf('#bar').width, boxOf('#row').width, scrollY])
    const before = await layout()
    await click('#trigger')
    await eventually(() => isLocked()).toBe(true)
    expect(await layout()).toEqual(before)
    await press('Escape')
    await expectFree()
    expect(await layout()).toEqual(before)
  },
)

describe('the viewport', () => {
  const TEMPLATE = `
    <DialogRoot default-open ${REPORT}>
      <DialogViewport id="viewport" style="position: fixed; inset: 0 100px 0 0; overflow-y: scroll">
        <DialogPopup id="popup" aria-label="Terms" style="width: 300px; margin: 50px auto; background: white">
          <p style="height: 2000px">Terms</p><DialogClose>Agree</DialogClose>
        </DialogPopup>
      </DialogViewport>
    </DialogRoot>`

  test('a long text opens at its beginning, with focus inside', async () => {
    await mount(TEMPLATE)
    await expectFocus('#popup')
    expect(await run(() => [find('#viewport').scrollTop, find('#popup').parentNode.id])).toEqual([
      0,
      'viewport',
    ])
    await press('PageDown')
    await eventually(() => find('#viewport').scrollTop).toBeGreaterThan(0)
  })

  test('a press on it closes, and one on its scrollbar does not', async () => {
    await mount(TEMPLATE)
    const { right } = await user.box('#viewport')
    // A press on an overlay scrollbar looks like a press on the content below it, so only a classic scrollbar is
    // tested.
    if (await run(() => find('#viewport').offsetWidth > find('#viewport').clientWidth))
      await click({ x: right - 4, y: 100 })
    await expectLog()
    await click({ x: 30, y: 300 })
    await expectLog('close:outside-press')
  })
})

describe('the kinds of modal', () => {
  const page = (root) =>
    `<button @click="log.push('before')">Before</button>${dialog('a', '<button>First</button>', { root: `${root} ${REPORT}` })}<input id="after" />`

  test('without a backdrop, a press on the blocked page closes it and does nothing else', async () => {
    await user.css('.backdrop { display: none }')
    await mount(page(''))
    await click('Open a')
    await expectShown('#a')
    await click('Before')
    await expectLog('open:trigger-press', 'close:outside-press')
  })

  test("'trap-focus' keeps keys and scripts in, and lets the pointer reach the page", async () => {
    await user.css('.backdrop { display: none }')
    await mount(page('modal="trap-focus" disable-pointer-dismissal'))
    await click('Open a')
    await expectFocus('First')
    await expectFree()
    await user.expectAttribute('#a', 'aria-modal').toBe('true')
    await user.focusOn('#after')
    await expectFocus('First')
    await press('Shift+Tab')
    await expectFocus('Close a')
    await click('#after')
    await expectFocus('#after')
    await press('Tab')
    await expectFocus('First')
    await expectLog('open:trigger-press')
  })

  test('one that is not modal follows its trigger in the tab order, and closes when focus goes on', async () => {
    await user.css('.backdrop { display: none }')
    await mount(page(':modal="false"'))
    await click('Open a')
    await expectFocus('First')
    await expectFree()
    await press('Shift+Tab')
    await expectFocus('Open a')
    await press('Tab', 'Tab')
    await expectFocus('Close a')
    await press('Tab')
    await expectFocus('#after')
    await expectLog('open:trigger-press', 'close:focus-out')
  })

  test('a press on a field closes one that is not modal, and leaves focus there', async () => {
    await user.css('.backdrop { display: none }')
    await mount(page(':modal="false"'))
    await click('Open a')
    await expectFocus('First')
    await click('#after')
    await expectLog('open:trigger-press', 'close:outside-press')
    await expectFocus('#after')
  })

  test('with disablePointerDismissal it stays beside the page, and takes no focus back', async () => {
    await user.css('.backdrop { display: none }')
    await mount(page(':modal="false" disable-pointer-dismissal'))
    await click('Open a')
    await expectFocus('First')
    await click(OUTSIDE)
    await press('a')
    await expectStill(() => eventually(() => focused().localName).toBe('body'))
    await click('#after')
    await expectLog('open:trigger-press')
  })

  test('it may change while it is open', async () => {
    await mount(page(':modal'), () => ({ modal: ref(false) }))
    await click('Open a')
    await expectFocus('First')
    await user.set({ modal: true })
    await eventually(() => [isLocked(), !!find('#after').closest('[inert]')]).toEqual([true, true])
    await press('Shift+Tab')
    await expectFocus('Close a')
    await user.set({ modal: false })
    await expectFree()
  })
})

describe('what a modal leaves alone', () => {
  test('what was inert before stays so afterwards', async () => {
    await mount('<DialogParts />')
    await run(
      () =>
        (document.body.appendChild(
          Object.assign(document.createElement('p'), { id: 'own', inert: true }),
        ).textContent = 'Own'),
    )
    await click('#trigger')
    await press('Escape')
    await expectGone('#popup')
    expect(await run(() => all('[inert]').map(nameOf))).toEqual(['#own'])
  })

  test("an announcer and another library's toasts, but not a live list of results", async () => {
    await mount(`<DialogParts /><p id="announcer" aria-live="polite">Saved</p><p aria-live="polite"><a id="result" href="#">Result</a></p>
      <section aria-live="polite" style="position: fixed; top: 0; z-index: 9"><button @click="log.push('undo')">Undo</button></section>`)
    await click('#trigger')
    await expectShown('#popup')
    await eventually(() =>
      ['#announcer', '#result', '#trigger'].map((id) => !!find(id).closest('[inert]')),
    ).toEqual([false, true, true])
    await click('Undo')
    await expectLog('open:trigger-press', 'undo')
  })
})

test('the second half of a double click on the trigger does not close it', async () => {
  await mount('<DialogParts />')
  await click('#trigger')
  await expectShown('#popup')
  await run(() => {
    for (const type of ['pointerdown', 'pointerup', 'click'])
      find('#backdrop').dispatchEvent(new PointerEvent(type, { bubbles: true, detail: 2 }))
  })
  await expectLog('open:trigger-press')
})

test('one that CSS hides closes, and frees the page', async () => {
  await mount('<DialogParts />')
  await click('#trigger')
  await expectShown('#popup')
  await user.css('.dialog { display: none }')
  await expectFree()
})

describe('declared outside the native dialog that asks for it', () => {
  const TEMPLATE = `<dialog id="host"><button @click="open = true">Ask</button></dialog>${dialog('a', '', { root: `v-model:open="open" ${report('a')}`, trigger: false })}`

  test('it is usable above that, and outlasts it', async () => {
    await mount(TEMPLATE, () => ({ open: ref(false) }))
    await run(() => all('#host')[0].showModal())
    await click('Ask')
    await expectShown('Close a')
    await run(() => find('#host').close())
    await eventually(() => find('#a')?.parentNode.localName).toBe('body')
    await expectFocus('Close a')
    await click('Close a')
    await expectLog('a close:close-press')
    await expectFree()
  })
})

test('a close button submits its form before the dialog goes', async () => {
  await mount(
    dialog(
      'a',
      `<form @submit.prevent="log.push('submit')"><DialogClose type="submit">Save</DialogClose></form>`,
      { root: ':animated="false"' },
    ),
  )
  await click('Open a')
  await click('Save')
  await expectLog('submit')
  await expectGone('#a')
})

test('the key that submits and closes it does not press the trigger again', async () => {
  await mount(
    `<DialogRoot v-model:open="open" ${REPORT}>
      <DialogTrigger as="div">Open</DialogTrigger>
      <DialogPopup class="dialog" aria-label="Name"><form @submit.prevent="open = false"><input id="field" /></form></DialogPopup>
    </DialogRoot>`,
    () => ({ open: ref(false) }),
  )
  await user.focusOn('Open')
  await press(' ')
  await expectFocus('#field')
  await press('Enter')
  await expectFocus('Open')
  await expectLog('open:trigger-press')
})

test('it plays its exit out of reach, and can be opened again halfway', async () => {
  await user.css('.dialog { transition: opacity 60s } .dialog[data-ending-style] { opacity: 0 }')
  await mount('<DialogParts />')
  await click('#trigger')
  await expectFocus('Close')
  await press('Escape')
  await expectFocus('#trigger')
  await user.expectAttribute('#popup', 'inert').toBe('')
  await click('#trigger')
  await expectFocus('Close')
  await press('Escape')
  await expectFocus('#trigger')
})
