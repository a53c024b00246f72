import { importBundle } from './bundle.js'
import { median } from './median.js'
import type { Library } from './libraries.js'
import type { PageProps } from './pages/props.js'

/** CPU milliseconds to render closed menus to a string, once the code is warm. */
export async function timeServer(name: string, library: Library, rows: number) {
  const render = await importBundle<(props: PageProps) => string | Promise<string>>(library.server)

  const times = []
  for (let run = 0; run < 12; run++) {
    const before = process.cpuUsage()
    const html = await render({ kind: 'menu', rows, items: 10 })
    const { user, system } = process.cpuUsage(before)
    if (html.split('aria-haspopup').length - 1 !== rows)
      throw new Error(`${name} did not render ${rows} triggers.`)
    times.push((user + system) / 1000)
  }
  return median(times.slice(3))
}
