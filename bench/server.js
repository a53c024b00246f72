import { mkdirSync, writeFileSync } from 'node:fs'
import { bundle, here } from './bundle.js'
import { median } from './cases.js'

/** CPU milliseconds to render closed menus to a string, once the code is warm. */
export async function timeServer(name, library, rows) {
  const file = here(`./results/${name}.server.js`)
  mkdirSync(here('./results'), { recursive: true })
  writeFileSync(file, (await bundle(library.server, { ssr: true })).code)
  const { default: render } = await import(file)

  const times = []
  for (let run = 0; run < 12; run++) {
    const before = process.cpuUsage()
    const html = await render({ kind: 'menu', rows, items: 10 })
    const { user, system } = process.cpuUsage(before)
    if (html.split('aria-haspopup').length - 1 !== rows) throw new Error(`${name} did not render ${rows} triggers.`)
    times.push((user + system) / 1000)
  }
  return median(times.slice(3))
}
