// @module-tag shared
// On Linux, Plinth delays `inert` and unmounting for Orca. These tests hold that pause open, and try to get through it.
import { beforeEach, describe, expect, test } from 'vitest'
import { engine } from './harness/browser.js'
import { dialog, items, menu } from './harness/markup.js'
import * as user from './harness/user.js'

const { box, click, eventually, expectFocus, expectGone, expectLog, focusOn, mount, press, run } = user

const BEHIND = `<button id="behind" style="position: fixed; left: 20px; top: 600px"
  @pointerdown="log.push('press')" @click="log.push('click')" @keydown="log.push('key')">Behind</button>`

const isInert = (id) => !!find(id).closest('[inert]')
const endPauses = () => run(() => pauses.end())

async function openByKey(trigger = 'Open d') {
  await focusOn(trigger)
  await press('Enter')
}

beforeEach(() => run(() => pauses.hold()))

describe('while the page behind a modal Dialog is not yet inert', { tags: 'engine' }, () => {
  /** It has no backdrop, which would cover the page by itself. */
  const modal = (popup = '') => `
    <DialogRoot disable-pointer-dismissal><DialogTrigger @click="log.push('trigger')">Open d</DialogTrigger>
      <DialogPopup id="d" class="dialog" aria-label="d" ${popup}><button @click="log.push('inside')">Inside</button></DialogPopup>
    </DialogRoot>`

  async function pause(before = BEHIND) {
    await mount(before + modal())
    await openByKey()
    await expectFocus('Inside')
    expect(await run(isInert, 'Open d')).toBe(false)
  }

  test.each([
    ['a button', BEHIND],
    ['a button with a high z-index', BEHIND.replace('top: 600px', 'top: 600px; z-index: 99')],
  ])('%s in it takes no press', async (_, behind) => {
    await mount(behind + modal())
    // The pointer is already there, because a move would end the pause.
    await user.moveTo('#behind')
    await openByKey()
    await expectFocus('Inside')
    expect(await run(isInert, '#behind')).toBe(false)
    await user.down()
    await user.up()
    await expectLog('trigger')
    await expectFocus('Inside')
  })

  test('a frame in it is inert already', async () => {
    await pause('<iframe id="frame" srcdoc="<button>Framed</button>" />')
    expect(await run(isInert, '#frame')).toBe(true)
  })

  test('it takes no key, and the first key makes it inert', async () => {
    await pause()
    await press('Shift+Tab', 'Enter')
    await expectLog('trigger', 'inside')
    expect(await run(isInert, '#behind')).toBe(true)
  })

  test('it takes no key after a script has focused it', async () => {
    await pause()
    await focusOn('#behind')
    await press('Enter')
    await user.expectStill(() =>
      eventually(() => log.filter((entry) => entry !== 'inside')).toEqual(['trigger']),
    )
  })

  test('the dialog takes a press, and the pause leaves nothing behind', async () => {
    await mount(modal())
    const before = await run(() => all('body > *').length)
    await openByKey()
    await click('Inside')
    await expectLog('trigger', 'inside')
    await press('Escape')
    await endPauses()
    await eventually(() => all('body > *').length).toBe(before)
  })

  test('there is no pause if focus stays in the page', async () => {
    await mount(BEHIND + modal(':initial-focus="false"'))
    await openByKey()
    await eventually(isInert, '#behind').toBe(true)
  })
})

test('a tap in that pause does not reach the page', async () => {
  await mount(
    BEHIND + dialog('d', '', { root: 'disable-pointer-dismissal' }).replace(/<DialogBackdrop.*?>/, ''),
  )
  await openByKey()
  await expectFocus('Close d')
  await user.tap('#behind')
  await expectLog()
})

describe('a popup that lingers after a key has closed it', { tags: 'engine' }, () => {
  async function linger() {
    await mount(
      `${dialog('d', '', { root: '@open-change-complete="log.push($event)"' })}<button>Next</button>`,
    )
    await openByKey()
    await expectLog(true)
    await press('Escape')
    await expectFocus('Open d')
    await eventually(() => getComputedStyle(find('#d')).opacity).toBe('0')
  }

  test('is invisible, lets the pointer through, and goes when the pause ends', async () => {
    await linger()
    expect(await run(() => [isHit('#d'), isHit('#d-backdrop'), isHit('Open d')])).toEqual([
      false,
      false,
      true,
    ])
    await endPauses()
    await expectGone('#d')
    await expectLog(true, false)
  })

  test('is no tab stop', async () => {
    await linger()
    await press('Tab')
    await expectFocus('Next')
    await expectGone('#d')
  })

  test('refuses focus from a script', async () => {
    await linger()
    await focusOn('Close d')
    await expectFocus('Open d')
  })

  test('starts afresh if the app opens it again', async () => {
    await mount(dialog('d', '<input id="name" />', { root: 'v-model:open="open"' }), () => ({
      open: ref(false),
    }))
    await openByKey()
    await expectFocus('#name')
    await press('a', 'Escape')
    await eventually(() => getComputedStyle(find('#d')).opacity).toBe('0')
    await user.set({ open: true })
    await expectFocus('#name')
    expect(await run(() => [find('#name').value, getComputedStyle(find('#d')).opacity])).toEqual(['', '1'])
  })

  test('takes no click on a Menu item', async () => {
    await mount(menu(items('Cut')))
    await openByKey('#trigger')
    await expectFocus('Cut')
    const { x, y } = await box('Cut')
    await press('Escape')
    await expectFocus('#trigger')
    await click({ x: x + 2, y: y + 2 })
    await expectLog()
  })
})

test('a field that gets focus back from a Dialog keeps its caret', { tags: 'engine' }, async () => {
  await mount(
    `<input id="field" @keydown.down.prevent="open = true" />${dialog('d', '', { root: 'v-if="open" v-model:open="open"', trigger: false })}`,
    () => ({ open: ref(false) }),
  )
  await focusOn('#field')
  await press('a', 'c', 'ArrowLeft', 'ArrowDown')
  await expectFocus('Close d')
  await press('Escape')
  await expectFocus('#field')
  await press('b')
  await eventually(() => find('#field').value).toBe('abc')
})

describe('a Dialog makes no pause', () => {
  const pretend = (value) => run((value) => Object.defineProperty(navigator, 'userAgent', { value }), value)

  test.each([
    ['Windows', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/156.0.0.0 Safari/537.36'],
    ['Android', 'Mozilla/5.0 (Linux; Android 14) Chrome/156.0.0.0 Mobile Safari/537.36'],
    ['happy-dom', 'Mozilla/5.0 (X11; Linux x64) AppleWebKit/537.36 (KHTML, like Gecko) HappyDOM/20.0.0'],
  ])('on %s', async (_, userAgent) => {
    await pretend(userAgent)
    await mount(BEHIND + dialog('d'))
    await openByKey()
    await eventually(isInert, '#behind').toBe(true)
    await press('Escape')
    await expectGone('#d')
  })

  test('for a pointer', async () => {
    await mount(BEHIND + dialog('d'))
    await click('Open d')
    await eventually(isInert, '#behind').toBe(true)
    await click('Close d')
    await expectGone('#d')
  })
})

test.runIf(engine === 'firefox')(
  'in Firefox, a Dialog that the mouse opens pauses until the mouse moves',
  { tags: 'engine' },
  async () => {
    await mount(BEHIND + dialog('d'))
    await click('Open d')
    await expectFocus('Close d')
    expect(await run(isInert, '#behind')).toBe(false)
    await user.moveTo('Close d')
    await eventually(isInert, '#behind').toBe(true)
  },
)
