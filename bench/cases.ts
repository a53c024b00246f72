import type { Meter } from './meter.js'
import type { PageProps } from './pages/props.js'
import type { Figures } from './report.js'

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN

const count = (selector: string) => `document.querySelectorAll('${selector}').length`

/** The text of the highlighted item, whether it has focus or is pointed at. */
const HIGHLIGHTED = `(document.getElementById(document.activeElement.getAttribute('aria-activedescendant')) ?? document.activeElement).textContent.trim()`

const start = (meter: Meter, props: PageProps) =>
  meter.time(() => meter.evaluate(`start(${JSON.stringify(props)})`))
const focusTrigger = (meter: Meter, index: number) =>
  meter.evaluate(`document.querySelectorAll('button')[${index}].focus()`)

async function open(meter: Meter, items: number) {
  const { task } = await meter.time(() => meter.press('Enter'))
  await meter.check(count('[role=menuitem]'), items)
  await meter.check(HIGHLIGHTED, 'Item 1')
  return task
}

/** Each takes a fresh page and a size, and returns its figures. */
export const cases: Record<string, (meter: Meter, size: number) => Promise<Figures>> = {
  async rows(meter, rows) {
    const empty = await meter.heap()
    const mount = await start(meter, { kind: 'menu', rows, items: 10 })
    await meter.check(count('button[aria-haspopup]'), rows)
    const heap = ((await meter.heap()) - empty) / rows

    const cycles = []
    for (let index = 0; index < 5; index++) {
      await focusTrigger(meter, index)
      const opening = await open(meter, 10)
      const closing = await meter.time(() => meter.press('Escape'))
      await meter.check(count('[role=menuitem]'), 0)
      cycles.push(opening + closing.task)
    }
    return { mount: mount.task, heap, cycle: median(cycles) }
  },

  async items(meter, items) {
    await start(meter, { kind: 'menu', rows: 1, items })
    await focusTrigger(meter, 0)
    const opening = await open(meter, items)

    const presses = []
    for (let item = 2; item <= 10; item++) {
      presses.push(await meter.time(() => meter.press('ArrowDown')))
      await meter.check(HIGHLIGHTED, `Item ${item}`)
    }
    return {
      open: opening,
      arrow: median(presses.map(({ task }) => task)),
      arrowScript: median(presses.map(({ script }) => script)),
    }
  },

  async cards(meter, rows) {
    const { task } = await start(meter, { kind: 'card', rows })
    await meter.check(count('a[href]'), rows)
    return { cards: task }
  },
}
