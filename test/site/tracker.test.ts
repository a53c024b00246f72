import { describe, expect, test } from 'vitest'
import { labels } from '../../playground/tracker/state/issue.js'
import { sampleIssues } from '../../playground/tracker/state/sampleIssues.js'
import { NO_SCROLL, PHONE, violations, visit } from './visit.js'

/** The name of what has focus. A palette or a combobox adds the option that it points at. */
function describeFocus() {
  const focused = document.activeElement
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim()
  const linked = (name) => document.getElementById(focused.getAttribute(name))
  if (focused === document.body) return 'nothing'
  const name = focused.getAttribute('aria-label') ?? textOf(linked('aria-labelledby') ?? focused)
  const option = linked('aria-activedescendant')
  return option ? `${name} > ${textOf(option)}` : name
}

async function openTracker(options) {
  const { page } = await visit('/tracker', options)

  const expectFocus = (name, step) =>
    expect.poll(() => page.evaluate(describeFocus), { message: step }).toBe(name)
  const rows = page.locator('tbody tr')
  return {
    page,
    expectFocus,
    row: (id) => rows.filter({ hasText: `LAN-${id}` }),
    named: (role, name) => page.getByRole(role, { name, exact: true }),
    /**
     * Presses a list of keys that are separated by spaces, and then expects focus on the element with this name.
     */
    async press(keys, name) {
      for (const key of keys.split(' ')) await page.keyboard.press(key)
      await expectFocus(name, keys)
    },
    async type(text, name) {
      await page.keyboard.type(text)
      await expectFocus(name, text)
    },
    expectRows: (...ids) =>
      expect
        .poll(async () => (await rows.allTextContents()).map((text) => +/LAN-(\d{3})/.exec(text)[1]))
        .toEqual(ids),
    /** The roles of the layers that are open, not counting hints. */
    expectLayers: (...roles) =>
      expect
        .poll(() =>
          page
            .locator('[data-open]:is([role$=dialog], [role=menu], [role=listbox])')
            .evaluateAll((layers) => layers.map(({ role }) => role).sort()),
        )
        .toEqual(roles),
  }
}

const PALETTE = 'Search or run a command'
const CHECKOUT = 'Checkout hangs when a card is declined twice'
const PICKER = 'Date picker cannot be reached by keyboard'
const INVOICES = 'Invoices round tax on each line'

describe('by keyboard alone', () => {
  test('from end to end', async () => {
    const { page, row, named, press, type, expectRows, expectLayers } = await openTracker()

    // Filter, down to nothing and back.
    await press('Tab', `${PALETTE}Ctrl K`)
    await press('Tab Tab Tab', 'All projects 14')
    await press('Tab', 'Sidebar width')
    await press('Tab', 'New issue')
    await press('Tab', 'All 14')
    await press('ArrowRight Enter', 'Open 11')
    await press('Tab', 'Filter')
    await type('zebra', 'Filter')
    await page.getByText('No issues match').waitFor()
    await press('Control+a Backspace Tab', 'Team')
    await press('Enter', 'All teams')
    await press('End Enter', 'Team')
    await expectRows(111, 106, 103)
    await press('Enter', 'Web')
    await press('Home Enter', 'Team')
    await press('Tab', 'Labels')
    await type('bu', 'Labels > bug')
    await press('Enter', 'Labels')
    await expectRows(114, 111, 109, 105)

    // Sort.
    await press('Tab Tab', 'Select all')
    await press('Tab Tab Tab Enter', 'Status')
    await expectRows(111, 114, 105, 109)
    expect(await named('columnheader', 'Status').getAttribute('aria-sort')).toBe('ascending')

    // A pick in a row's submenu sorts that row elsewhere, and then another filters it away.
    await press('Tab Tab Tab Tab Tab Tab', 'Actions for LAN-111')
    await press('Enter', 'Edit…')
    await press('ArrowDown ArrowRight', 'Backlog')
    await press('ArrowLeft', 'Status')
    await press('ArrowRight', 'Backlog')
    await press('End ArrowUp Enter', 'Actions for LAN-111')
    await expectRows(114, 105, 111, 109)
    await press('Enter', 'Edit…')
    await press('ArrowDown ArrowRight', 'Backlog')
    await press('End Enter', 'Select LAN-109')
    await expectRows(114, 105, 109)
    await press('F6', 'Notifications')
    await press('Tab', 'Updated LAN-111')
    await press('Tab Enter', PICKER)
    await expectRows(114, 105, 111, 109)

    // The palette opens the form, which requires a title.
    await press('Control+k', `${PALETTE} > New issue`)
    await press('Enter', 'Title')
    await press('Tab', 'Description')
    await press('Tab Tab Enter', 'Medium')
    await press('Escape', 'Priority')
    await expectLayers('dialog')
    await press('Tab Tab', 'Labels')
    await type('bug', 'Labels > bug')
    await press('Enter Tab Tab Tab Tab', 'Cancel')
    await press('Tab Enter', 'Title')
    await page.getByText('Give the issue a title.').waitFor()
    await type('Logo is blurred', 'Title')
    await press('Enter', 'Logo is blurred')
    await expectRows(115, 114, 105, 111, 109)

    // Escape asks before it discards, and removes no label on the way.
    await press('Enter', 'Title')
    await press('End !', 'Title')
    await press('Tab Tab Tab Tab Tab', 'Labels')
    await press('Escape', 'Keep editing')
    await press('Escape', 'Labels')
    expect(await page.getByRole('dialog', { name: 'Edit LAN-115' }).getByText('bug').count()).toBe(1)
    await press('Escape', 'Keep editing')
    await press('Tab Enter', 'Logo is blurred')
    await expectLayers()

    // An edit from the menu moves the row, and focus with it.
    await press('Tab Enter', 'Edit…')
    await press('Enter', 'Title')
    await press('Tab Tab Enter', 'To do')
    await press('End ArrowUp Enter', 'Status')
    await press('Shift+Tab Shift+Tab Enter', 'Actions for LAN-115')
    await expectRows(114, 105, 115, 111, 109)
    expect(await row(115).textContent()).toContain('In review')

    // Cancel a deletion, then confirm it, then undo it.
    await press('ArrowUp', 'Delete…')
    await press('Enter', 'Cancel')
    await press('Enter', 'Actions for LAN-115')
    await press('ArrowUp', 'Delete…')
    await press('Enter', 'Cancel')
    await press('Tab Enter', 'Select LAN-111')
    await expectRows(114, 105, 111, 109)
    await press('F6 Tab', 'Deleted LAN-115')
    await press('Tab Enter', 'Logo is blurred')
    await expectRows(114, 105, 115, 111, 109)

    // Two rows at once.
    await press('Tab Tab Space', 'Select LAN-111')
    await press('Tab Tab Tab Space Tab', INVOICES)
    await press('Tab Tab ArrowRight', 'Delete selected')
    await named('tooltip', 'Delete selected').waitFor()
    await press('Enter', 'Cancel')
    await named('alertdialog', 'Delete 2 issues?').waitFor()
    await press('Tab Enter', 'Actions for LAN-115')
    await expectRows(114, 105, 115)

    // The palette jumps to an issue that the filters hide, and runs a command.
    await press('Control+k', `${PALETTE} > New issue`)
    await type('passkey', `${PALETTE} > LAN-113 Sign in with a passkey`)
    await press('Enter', 'Sign in with a passkey')
    await named('button', 'All 13').waitFor()
    await press('Control+k', `${PALETTE} > New issue`)
    await type('theme', `${PALETTE} > Switch theme`)
    await press('Enter', 'Sign in with a passkey')
    await page.locator('html.dark').waitFor()
  })

  test('through the drawer, at phone width', async () => {
    const { press, type, expectRows, expectLayers } = await openTracker({ viewport: PHONE })
    await press('Tab', PALETTE)
    await press('Tab Tab Tab Tab Tab Tab', 'Filters')
    await press('Enter', 'Filters')
    await expectLayers('dialog')
    await press('Tab', 'Close')
    await press('Tab Enter', 'All teams')
    await press('Escape', 'Team')
    await press('Enter', 'All teams')
    await press('ArrowDown Enter', 'Team')
    await press('Tab', 'Labels')
    await type('bug', 'Labels > bug')
    await press('Enter', 'Labels')
    await press('Tab Tab Enter', 'ID')
    await press('ArrowDown ArrowDown Enter', 'Sort by')
    await press('Tab Tab Tab', 'Show 2 issues')
    await press('Tab', 'Close')
    await press('Shift+Tab Enter', 'Filters (2)')
    await expectLayers()
    await expectRows(114, 109)

    await press('Enter', 'Filters')
    await press('Tab Tab Tab', 'Labels')
    await press('Escape', 'Filters (2)')
    await expectRows(114, 109)
  })

  test('focus stays in the table when what it came from goes', async () => {
    const { press, type, expectLayers } = await openTracker()
    await press('Control+k', `${PALETTE} > New issue`)
    await press('Enter', 'Title')
    await type('A mistake', 'Title')
    await press('Enter', 'A mistake')
    await press('F6 Tab', 'Created LAN-115')
    await press('Tab Enter', 'Select LAN-114')

    // A command filters away the row whose menu is open.
    await press('Control+k', `${PALETTE} > New issue`)
    await type('107', `${PALETTE} > LAN-107 Explain how webhooks are retried`)
    await press('Enter', 'Explain how webhooks are retried')
    await press('Tab Enter', 'Edit…')
    await press('Control+k', `${PALETTE} > New issue`)
    await press('ArrowDown Enter', 'Select LAN-106')
    await expectLayers()
  })
})

describe('by pointer', () => {
  /** Presses at the position of an element, even if another element covers it. */
  async function pressAt(page, locator) {
    const { x, y, width, height } = await locator.boundingBox()
    await page.mouse.click(x + width / 2, y + height / 2)
  }

  test('a row opens its issue, but not through its checkbox or its menu', async () => {
    const { page, row, named, expectFocus, expectLayers } = await openTracker()
    await named('checkbox', 'Select LAN-114').click()
    await page.getByText('1 selected').waitFor()
    await expectLayers()

    await named('button', 'Actions for LAN-114').click()
    await expectLayers('menu')
    await named('menuitem', 'Priority').hover(NO_SCROLL)
    await named('menuitemradio', 'Low').click(NO_SCROLL)
    await row(114).getByText('Low').waitFor()
    await expectLayers()

    // The press that dismisses the menu does nothing else.
    await named('button', 'Actions for LAN-114').click()
    await expectLayers('menu')
    await pressAt(page, row(105).getByText('LAN-105'))
    await expectFocus('Actions for LAN-114')
    await expectLayers()

    await row(114).getByText('Billing').click()
    await named('dialog', 'Edit LAN-114').waitFor()
    await named('button', 'Close').click()
    await expectFocus(CHECKOUT)
    expect(await page.getByRole('tooltip').count()).toBe(0)
  })

  test('a toast works above the form, and leaves that open', async () => {
    const { page, row, named, expectFocus, expectLayers } = await openTracker()
    await named('button', 'Actions for LAN-114').click()
    await named('menuitem', 'Delete…').click(NO_SCROLL)
    await named('button', 'Delete').click()
    await row(114).waitFor({ state: 'detached' })

    await named('button', 'New issue').click()
    await expectFocus('Title')
    await named('button', 'Undo').click()
    await row(114).waitFor()
    await expectFocus('Title')
    await expectLayers('dialog')
    await page.mouse.click(10, 400)
    await expectFocus('New issue')
  })

  test('a form that opens while the last fades out has its own issue', async () => {
    const { page, named, press, expectFocus } = await openTracker()
    await named('button', CHECKOUT).click()
    await expectFocus('Title')
    await page.addStyleTag({ content: '[data-ending-style] { transition-duration: 60s !important }' })
    await press('Escape', CHECKOUT)
    await press('Tab Tab Tab Enter', 'Title')
    expect(await named('textbox', 'Title').inputValue()).toBe('Sign in with a passkey')
  })
})

describe('typing a label and Enter', () => {
  test('keeps one that is chosen, and does not submit the form for an unknown one', async () => {
    const { page, row, named, press, type, expectLayers } = await openTracker()
    await named('button', CHECKOUT).click()
    const input = page.getByRole('dialog').getByRole('combobox', { name: 'Labels' })
    await input.focus()
    await type('bug', 'Labels > bug')
    await press('Enter', 'Labels')
    await expectLayers('dialog')

    await type('zebra', 'Labels')
    await press('Enter', 'Labels')
    await page.getByText('Nothing matches.').waitFor()
    expect(await input.inputValue()).toBe('zebra')

    await press('Control+a', 'Labels')
    await type('docs', 'Labels > docs')
    await press('Enter', 'Labels')
    // With nothing typed, Enter submits as in any field.
    await press('Enter', CHECKOUT)
    expect(await row(114).locator('.tk-tag').allInnerTexts()).toEqual(['bug', 'docs'])
  })
})

describe('across a reload', () => {
  const KEY = 'plinth-tracker-issues'

  async function create({ page, named, expectFocus }, title) {
    await named('button', 'New issue').click()
    await named('textbox', 'Title').fill(title)
    await page.keyboard.press('Enter')
    await expectFocus(title)
  }

  test('changes are kept, and the sample can be restored, which can be undone', async () => {
    const tracker = await openTracker()
    const { page, row, named, expectFocus } = tracker
    await create(tracker, 'Logo is blurred')
    await page.reload()
    await row(115).getByText('Logo is blurred').waitFor()
    await create(tracker, 'Footer is missing')
    await row(116).getByText('Footer is missing').waitFor()

    for (const undoes of [true, false]) {
      await named('button', 'Restore the sample issues').click()
      await named('button', 'Restore').click()
      await named('button', 'All 14').waitFor()
      await expectFocus('Restore the sample issues')
      if (undoes) await named('button', 'Undo').click()
      await page.reload()
      await named('button', undoes ? 'All 16' : 'All 14').waitFor()
    }
  })

  test('damaged data gives way to the sample, and an empty list stays empty', async () => {
    const { page, named } = await openTracker()
    const issue = sampleIssues[0]
    const lists = [
      null,
      {},
      [null],
      [issue, issue],
      [{ ...issue, title: 7 }],
      [{ ...issue, status: 'Lost' }],
      [{ ...issue, labels: 'bug' }],
      [{ ...issue, labels: ['odd'] }],
      [{ ...issue, due: '2026-02-30' }],
    ]
    for (const [text, count] of [
      ['[]', 0],
      [JSON.stringify([issue]), 1],
      [JSON.stringify([issue, { ...issue, id: 1, due: undefined }]), 2],
      ['[{"id":', 14],
      ...lists.map((list) => [JSON.stringify(list), 14]),
    ]) {
      await page.evaluate((entry) => localStorage.setItem(...entry), [KEY, text])
      await page.reload()
      await named('button', `All ${count}`).waitFor()
    }
  })

  const refuse = (name) => `() => { throw new DOMException('', '${name}') }`

  test.each([
    ['denied', `Object.defineProperty(window, 'localStorage', { get: ${refuse('SecurityError')} })`],
    ['full', `Storage.prototype.setItem = ${refuse('QuotaExceededError')}`],
  ])('with storage %s, the app works, and says that it keeps nothing', async (_, script) => {
    const tracker = await openTracker()
    const { page, named } = tracker
    await page.addInitScript(script)
    await page.reload()
    await create(tracker, 'Logo is blurred')
    await page.getByRole('alert').getByText('A reload will lose them.').waitFor()
    await named('switch', 'Dark').click()
    await page.locator('html.dark').waitFor()
  })
})

/** Whether the element is in the window, with all of its text, and nothing lies over its middle. */
function isInPlainView(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  const onTop = document.elementFromPoint(x + width / 2, y + height / 2)
  return element.contains(onTop) && element.scrollWidth <= element.clientWidth && x + width <= innerWidth
}

describe('what can be seen', () => {
  test.each([360, 1024, 1280])(
    'at %i px: a title with six labels and its team, and the last row under the bulk bar',
    async (width) => {
      const { page, row, named, type, press } = await openTracker({ viewport: { width, height: 600 } })
      await named('button', CHECKOUT).click()
      await page.getByRole('dialog').getByRole('combobox', { name: 'Labels' }).focus()
      for (const label of labels) {
        await type(label, `Labels > ${label}`)
        await press('Enter', 'Labels')
      }
      await press('Enter', CHECKOUT)
      await page.locator('.tk-backdrop').waitFor({ state: 'detached' })
      for (const text of [CHECKOUT, 'Billing', ...labels])
        expect(await row(114).getByText(text, { exact: true }).evaluate(isInPlainView), text).toBe(true)

      await named('checkbox', 'Select LAN-114').click()
      const bar = await page.getByRole('toolbar').boundingBox()
      const bottomOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().bottom)
      for (let step = 0; step < 9 * 3; step++) {
        await page.keyboard.press('Tab')
        expect(await bottomOf(page.locator('tbody :focus'))).toBeLessThan(bar.y)
      }
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
      expect(await bottomOf(row(105))).toBeLessThan(bar.y)
    },
  )

  test.each(['click', 'tap'])(
    'a %s opens the palette at its input, and a pick marks the row',
    async (press) => {
      const { page, row, expectFocus } = await openTracker({ viewport: PHONE, hasTouch: true })
      const background = (id) => row(id).evaluate((element) => getComputedStyle(element).backgroundColor)
      await page.getByRole('button', { name: PALETTE })[press]()
      await expectFocus(`${PALETTE} > New issue`)
      await page.getByRole('option', { name: 'LAN-103' })[press]()
      await expectFocus('Load dashboard images as they scroll in')
      await page.mouse.move(0, 0)
      expect(await row(103).locator(':focus').evaluate(isInPlainView)).toBe(true)
      expect(await background(103)).not.toBe(await background(102))
    },
  )
})

function findOverflows() {
  const root = document.documentElement
  return [root, ...document.querySelectorAll('td, .tk-surface, [role=toolbar]')]
    .filter((each) => {
      const { left, right } = each.getBoundingClientRect()
      const slack = each.matches('td') ? 8 : 0
      return left < 0 || right > root.clientWidth || each.scrollWidth > each.clientWidth + slack
    })
    .map(({ localName, className }) => `overflow: ${localName}.${className}`)
}

async function findFaults(page, include) {
  await page.waitForFunction(() => !document.querySelector('[data-starting-style], [data-ending-style]'))
  return [...(await violations(page, include)), ...(await page.evaluate(findOverflows))]
}

test.each([
  ['light', 1280],
  ['dark', 360],
])(
  'in %s at %i px, axe finds nothing and nothing overflows, with each layer open',
  async (colorScheme, width) => {
    const { page, named, press, type, expectFocus } = await openTracker({
      colorScheme,
      reducedMotion: 'reduce',
      viewport: { width, height: 700 },
    })
    const expectSound = async (state, include = '.tk-layer') =>
      expect(await findFaults(page, include), state).toEqual([])

    await named('checkbox', 'Select LAN-114').click()
    await press('Tab Tab Enter', 'Edit…')
    await press('ArrowDown ArrowRight', 'Backlog')
    await expectSound('menus')
    await press('Enter', 'Actions for LAN-114')
    // Focus keeps the toast from timing out.
    await press('F6 Tab Tab Tab', 'Dismiss')
    await named('tooltip', 'Dismiss').waitFor()
    await expectSound('table, selection, toast and tooltip', 'html')
    await press('Enter', 'Actions for LAN-114')

    await press('Control+k', `${PALETTE} > Mark LAN-114 as done`)
    await expectSound('palette')
    await type('new i', `${PALETTE} > New issue`)
    await press('Enter', 'Title')
    await press('Enter', 'Title')
    await page.getByText('Give the issue a title.').waitFor()
    await press('Tab Tab Enter', 'To do')
    await expectSound('form and select')
    await press('Escape', 'Status')
    await press('Tab Tab Tab ArrowDown', 'Labels > accessibility')
    await press('Enter', 'Labels > accessibility')
    await expectSound('labels')
    await press('Escape', 'Labels')
    await press('Escape', 'Keep editing')
    await expectSound('question', '[role=alertdialog]')
    await press('Tab Enter', 'Actions for LAN-114')

    await named('searchbox', 'Filter').fill('zebra')
    await expectSound('empty state', 'html')
    if (width > 360) return
    await named('button', 'Filters').click()
    await expectFocus('Filters')
    await expectSound('drawer')
    await page.emulateMedia({ colorScheme: 'light' })
    await page.locator('html:not(.dark)').waitFor()
    await expectSound('drawer in light')
  },
)

test.each([[undefined], [PHONE]])(
  'a typed due date is saved, and a range finds it, at %j',
  async (viewport) => {
    const { page, row, named, expectRows } = await openTracker(viewport && { viewport })
    await named('button', PICKER).click()
    await named('textbox', 'Due date').fill('4/31/2040')
    await page.keyboard.press('Enter')
    await page.getByText('Enter a date, such as').waitFor()
    await named('textbox', 'Due date').fill('30 apr 40')
    await page.keyboard.press('Enter')
    await row(111).locator('[datetime="2040-04-30"]').waitFor()

    if (viewport) await named('button', 'Filters').click()
    await named('button', 'Due Any date').click()
    await named('dialog', 'Choose date').waitFor()
    expect(await violations(page, '.tk-calendar')).toEqual([])
    await named('button', 'Next 7 days').click(NO_SCROLL)
    await expectRows(114, 113, 105)
  },
)

test('the tree of projects narrows the table, and follows an issue that changes its project', async () => {
  const { page, named, row, press, expectRows } = await openTracker()
  await named('treeitem', 'Shop 3').click()
  await expectRows(114, 109, 101)
  await press('ArrowRight ArrowRight Enter', 'Checkout 2')
  await expectRows(114, 109)

  await row(109)
    .getByRole('button', { name: /^Actions/ })
    .click()
  await named('menuitem', 'Project').click(NO_SCROLL)
  await named('menuitemradio', 'Plans').click(NO_SCROLL)
  await expectRows(114)
  await page.keyboard.press('Escape')
  await named('treeitem', 'Plans 2').waitFor()
})

test('the table has pages, and follows an issue to its page', async () => {
  const { named, press, type, expectRows } = await openTracker()
  await named('button', 'Next page').click()
  await expectRows(104, 103, 102, 101)
  await named('button', 'Open 11').click()
  await expect.poll(() => named('button', 'Page 1').getAttribute('aria-current')).toBe('page')
  await press('Control+k', `${PALETTE} > New issue`)
  await type('101', `${PALETTE} > LAN-101 Write a guide to changing plans`)
  await press('Enter', 'Write a guide to changing plans')
  await expectRows(104, 103, 102, 101)
})

test("an attachment and the sidebar's width outlast a reload", async () => {
  const { page, named, expectLayers } = await openTracker()
  await named('separator', 'Sidebar width').press('End')
  await named('button', CHECKOUT).click()
  const buffer = Buffer.from([0, 255, 128])
  await page.locator('[type=file]').setInputFiles([
    { name: 'trace.bin', mimeType: 'application/octet-stream', buffer },
    { name: 'film.mp4', mimeType: 'video/mp4', buffer: Buffer.alloc(200_001) },
  ])
  await page.getByRole('dialog').getByText('film.mp4 is larger than 200 kB.').waitFor()
  await named('button', 'Save').click()
  await expectLayers()

  await page.reload()
  expect((await named('navigation', 'Sidebar').boundingBox()).width).toBe(300)
  await named('button', CHECKOUT).click()
  const download = page.waitForEvent('download')
  await named('button', 'Download trace.bin').click()
  expect(Buffer.concat(await (await (await download).createReadStream()).toArray())).toEqual(buffer)
})
