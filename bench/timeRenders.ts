import type { PageProps } from './pages/props.js'

type Render = (props: PageProps) => string | Promise<string>

/** How many rows are rendered for warm-up, and then again for timing, whatever the size of one page. */
const ROWS = 20_000
/** The time in milliseconds after which the rendering of a slow library is stopped early. */
const TIME_LIMIT = 1500

const cpuTime = () => Object.values(process.cpuUsage()).reduce((user, system) => user + system) / 1000

/** The mean CPU time of a render, with its share of collecting garbage. Each row must have `mark` in its HTML. */
export async function timeRenders(render: Render, rows: number, mark: string) {
  async function run() {
    const start = cpuTime()
    let count = 0
    do await render({ rows, items: 10 })
    while (++count * rows < ROWS && cpuTime() - start < TIME_LIMIT)
    return (cpuTime() - start) / count
  }

  const made = (await render({ rows, items: 10 })).split(mark).length - 1
  if (made !== rows) throw new Error(`The HTML has ${mark} ${made} times, not ${rows}.`)
  await run()
  return run()
}
