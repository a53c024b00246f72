import { median } from './median.js'
import type { Meter } from './meter.js'
import { labels } from './pages/labels.js'
import type { PageProps } from './pages/props.js'

/** The measured values, keyed by the names in `Case.figures`. */
export type Figures = Record<string, number>

export interface Case {
  /** The page's folder in `pages/`. */
  page: string
  /** The page's props at the normal size. For a larger size, the prop named by `grows` is multiplied. */
  props: PageProps
  grows: keyof PageProps
  /**
   * For each figure: a label, in which N stands for the prop that grows, and a target as a fraction of the best peer's
   * value.
   */
  figures: Record<string, [label: string, share?: number]>
  /** Measures the figures. The page has nothing mounted yet. */
  measure(meter: Meter, props: PageProps): Promise<Figures>
}

const all = (selector: string) => `[...document.querySelectorAll('${selector}')]`
const shown = (selector: string) => `${all(selector)}.filter((each) => each.checkVisibility())`
const count = (selector: string) => `${all(selector)}.length`

/** The text of the highlighted item, whether it has DOM focus or is the active descendant. */
const HIGHLIGHTED = `(document.getElementById(document.activeElement.getAttribute('aria-activedescendant')) ?? document.activeElement).textContent.trim()`

const start = async (meter: Meter, props: PageProps) =>
  (await meter.time(() => meter.evaluate(`start(${JSON.stringify(props)})`))).task
const press = async (meter: Meter, key: string) => (await meter.time(() => meter.press(key))).task
const focus = (meter: Meter, selector: string, index = 0) =>
  meter.evaluate(`${all(selector)}[${index}].focus()`)
const boxOf = async ({ page }: Meter, selector: string, index: number) =>
  (await page.locator(selector).nth(index).boundingBox())!

async function repeat<Result>(times: number, act: (index: number) => Promise<Result>) {
  const results = []
  for (let index = 0; index < times; index++) results.push(await act(index))
  return results
}

const sum = (values: number[]) => values.reduce((total, value) => total + value)

async function openMenu(meter: Meter, items: number) {
  const time = await press(meter, 'Enter')
  await meter.check(count('[role=menuitem]'), items)
  await meter.check(HIGHLIGHTED, 'Item 1')
  return time
}

/** A case that times the mounting of a page of rows. `made` is an expression that must equal the number of rows. */
const mounting = (page: string, label: string, made: string, props = { rows: 1000, items: 0 }): Case => ({
  page,
  props,
  grows: 'rows',
  figures: { mount: [`${label}, ms`, 0.7] },
  async measure(meter, props) {
    const mount = await start(meter, props)
    await meter.check(made, props.rows)
    return { mount }
  },
})

/**
 * The form is attached to the page before the controls mount. With any library, Chromium takes quadratic time to fill
 * a detached form.
 */
const inForm = (plain: Case): Case => ({
  ...plain,
  async measure(meter, props) {
    await meter.evaluate(`document.body.appendChild(document.createElement('form')).append(app)`)
    return plain.measure(meter, props)
  },
})

export const cases: Record<string, Case> = {
  menus: {
    page: 'menus',
    props: { rows: 1000, items: 10 },
    grows: 'rows',
    figures: {
      mount: ['Mount N rows, each with a closed menu, ms', 0.7],
      heap: ['Heap for each row, kB', 0.75],
      cycle: ['Open and close one of them (10 items), ms', 0.85],
    },
    async measure(meter, props) {
      const empty = await meter.heap()
      const mount = await start(meter, props)
      await meter.check(count('button[aria-haspopup]'), props.rows)
      const heap = ((await meter.heap()) - empty) / props.rows

      const cycles = await repeat(5, async (index) => {
        await focus(meter, 'button', index)
        const time = (await openMenu(meter, props.items)) + (await press(meter, 'Escape'))
        await meter.check(count('[role=menuitem]'), 0)
        return time
      })
      return { mount, heap, cycle: median(cycles) }
    },
  },

  items: {
    page: 'menus',
    props: { rows: 1, items: 1000 },
    grows: 'items',
    figures: { open: ['Open a menu of N items, ms', 0.7], arrow: ['One arrow key in it, ms', 0.75] },
    async measure(meter, props) {
      await start(meter, props)
      await focus(meter, 'button')
      const open = await openMenu(meter, props.items)
      const arrows = await repeat(9, async (index) => {
        const time = await press(meter, 'ArrowDown')
        await meter.check(HIGHLIGHTED, `Item ${index + 2}`)
        return time
      })
      return { open, arrow: median(arrows) }
    },
  },

  cards: mounting('cards', 'Mount N closed preview cards', count('a[href]')),

  tooltips: mounting('tooltips', 'Mount N closed tooltips', count('button')),

  dialog: {
    page: 'dialog',
    props: { rows: 5000, items: 0 },
    grows: 'rows',
    figures: { cycle: ['Open and close a modal dialog over N rows, ms', 0.7] },
    async measure(meter, props) {
      await start(meter, props)
      await focus(meter, 'button')
      const cycles = await repeat(3, async () => {
        const opening = await press(meter, 'Enter')
        await meter.check(`document.activeElement.closest('[role=dialog]') ? 1 : 0`, 1)
        const closing = await press(meter, 'Escape')
        await meter.check(`${shown('[role=dialog]')}.length`, 0)
        await meter.check('document.activeElement.textContent.trim()', 'Open')
        return opening + closing
      })
      return { cycle: median(cycles) }
    },
  },

  selects: mounting(
    'selects',
    'Mount N closed selects of 30 options, each with a value',
    `${all('button')}.filter((each) => each.textContent.trim() === 'Item 3').length`,
    { rows: 300, items: 30 },
  ),

  options: {
    page: 'selects',
    props: { rows: 1, items: 1000 },
    grows: 'items',
    figures: { open: ['Open a select of N options, ms', 0.7] },
    async measure(meter, props) {
      await start(meter, props)
      await focus(meter, 'button')
      const open = await press(meter, 'Space')
      await meter.check(`${shown('[role=option]')}.length`, props.items)
      return { open }
    },
  },

  combobox: {
    page: 'combobox',
    props: { rows: 1, items: 2000 },
    grows: 'items',
    figures: {
      open: ['Open a combobox of N, all rendered, ms'],
      keys: ['Type three keys into it, ms', 0.7],
    },
    async measure(meter, props) {
      const checkMatches = (query: string) =>
        meter.check(
          `${shown('[role=option]')}.length`,
          labels(props.items).filter((label) => label.includes(query)).length,
        )
      await start(meter, props)
      await focus(meter, 'input')
      const open = await press(meter, 'ArrowDown')
      await checkMatches('')
      const keys = await repeat(3, async (index) => {
        const time = await press(meter, '123'[index]!)
        await checkMatches('123'.slice(0, index + 1))
        return time
      })
      return { open, keys: sum(keys) }
    },
  },

  checkboxes: inForm(mounting('checkboxes', 'Mount N named checkboxes', count('input[type=checkbox][name]'))),

  form: {
    page: 'form',
    props: { rows: 300, items: 0 },
    grows: 'rows',
    figures: { mount: ['Mount a form of N fields, ms'], key: ['A keystroke in it, ms', 1] },
    async measure(meter, props) {
      const mount = await start(meter, props)
      await focus(meter, 'input', 10)
      const keys = await repeat(9, () => press(meter, 'a'))
      await meter.check(`new FormData(document.forms[0]).get('field11')`, 'a'.repeat(9))
      return { mount, key: median(keys) }
    },
  },

  sliders: {
    page: 'sliders',
    props: { rows: 100, items: 0 },
    grows: 'rows',
    figures: { drag: ['Drag one of N sliders through 20 moves, ms', 1] },
    async measure(meter, props) {
      const { mouse } = meter.page
      await start(meter, props)
      const drags = await repeat(3, async (index) => {
        const { x, y, width, height } = await boxOf(meter, '.slider', index)
        await mouse.move(x + 5, y + height / 2)
        const { task } = await meter.time(async () => {
          await mouse.down()
          await mouse.move(x + width + 20, y + height / 2, { steps: 20 })
          await mouse.up()
        })
        const thumb = `${all('[type=range],[role=slider]')}[${index}]`
        await meter.check(`${thumb}.ariaValueNow ?? ${thumb}.value`, '100')
        return task
      })
      return { drag: median(drags) }
    },
  },

  splitter: {
    page: 'splitter',
    props: { rows: 200, items: 0 },
    grows: 'rows',
    figures: { drag: ['Drag a handle between two panels of N rows through 20 moves, ms', 1] },
    async measure(meter, props) {
      const { mouse } = meter.page
      await start(meter, props)
      const drags = await repeat(5, async (index) => {
        const { x, y } = await boxOf(meter, '.handle', 0)
        const to = x + (index % 2 ? -200 : 200)
        await mouse.move(x + 4, y + 50)
        const { task } = await meter.time(async () => {
          await mouse.down()
          await mouse.move(to + 4, y + 50, { steps: 20 })
          await mouse.up()
        })
        await meter.check(
          `Math.trunc(Math.abs(${all('.handle')}[0].getBoundingClientRect().x - ${to}) / 8)`,
          0,
        )
        return task
      })
      return { drag: median(drags) }
    },
  },

  tabs: {
    page: 'tabs',
    props: { rows: 1, items: 100 },
    grows: 'items',
    figures: { change: ['Change tab among N, ms', 1] },
    async measure(meter, props) {
      const { mouse } = meter.page
      await start(meter, props)
      const changes = await repeat(5, async (index) => {
        const { x, y } = await boxOf(meter, '[role=tab]', index + 1)
        await mouse.move(x + 5, y + 5)
        const { task } = await meter.time(() => mouse.click(x + 5, y + 5))
        await meter.check(
          `${shown('[role=tabpanel]')}.map((each) => each.textContent.trim()).join('')`,
          `Panel of Item ${index + 2}`,
        )
        return task
      })
      return { change: median(changes) }
    },
  },

  calendars: {
    page: 'calendars',
    props: { rows: 12, items: 0 },
    grows: 'rows',
    figures: {
      mount: ['Mount N calendars, ms', 0.5],
      turn: ['Turn a month in one of them, ms', 0.5],
      hover: ['Move the pointer over 20 days of a half-picked range, ms', 0.5],
    },
    async measure(meter, props) {
      const { mouse } = meter.page
      const mount = await start(meter, props)
      await meter.check(count('.day'), props.rows * 42)

      const next = await boxOf(meter, '.next', 0)
      await mouse.move(next.x + 5, next.y + 5)
      const turns = await repeat(
        5,
        async () => (await meter.time(() => mouse.click(next.x + 5, next.y + 5))).task,
      )
      await meter.check(`${all('.heading')}[0].textContent.trim()`, 'August 2026')

      // The second calendar still shows March, which starts in the first cell.
      const days = await repeat(21, (index) => boxOf(meter, '.day', 42 + index))
      await mouse.click(days[0]!.x + 5, days[0]!.y + 5)
      const { task: hover } = await meter.time(async () => {
        for (const { x, y } of days.slice(1)) await mouse.move(x + 5, y + 5)
      })
      await meter.check(
        `${all('.day')}.filter((day) => getComputedStyle(day).backgroundColor === 'rgb(173, 216, 230)').length`,
        21,
      )
      return { mount, turn: median(turns), hover }
    },
  },

  tree: {
    page: 'tree',
    props: { rows: 2000, items: 0 },
    grows: 'rows',
    figures: {
      mount: ['Mount a tree of N rows, ms', 0.8],
      heap: ['Heap memory for each row, kB'],
      arrow: ['Press one arrow key in that tree, ms', 0.6],
    },
    async measure(meter, props) {
      const before = await meter.heap()
      const mount = await start(meter, props)
      await meter.check(count('.item'), props.rows)
      const heap = ((await meter.heap()) - before) / props.rows
      await focus(meter, '.item')
      const arrows = await repeat(9, () => press(meter, 'ArrowDown'))
      await meter.check(HIGHLIGHTED, 'Item 1.9')
      return { mount, heap, arrow: median(arrows) }
    },
  },

  checks: {
    page: 'checks',
    props: { rows: 2000, items: 0 },
    grows: 'rows',
    figures: { check: ['Check a branch of N leaves, ms', 0.6] },
    async measure(meter, props) {
      await start(meter, props)
      const { x, y } = await boxOf(meter, '.check', 0)
      const { task: check } = await meter.time(() => meter.page.mouse.click(x + 5, y + 5))
      await meter.check(count('.check:is([data-checked],[data-state=checked])'), props.rows + 1)
      return { check }
    },
  },
}
