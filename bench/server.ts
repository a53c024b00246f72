// Times the rendering of pages to HTML in Node, at two sizes.
import { execFileSync } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { bundle } from './bundle.js'
import { libraries, libraryNamed, sourcesOf } from './libraries.js'
import { median } from './median.js'
import { format, table } from './report.js'

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: Object.keys(libraries).join() },
  },
})
const names = options.only.split(',')

/** For each page, the text that every row must have in the HTML. */
const PAGES = { menus: 'aria-haspopup', tooltips: '<button', selects: '<button', checkboxes: '<input' }

const folder = await mkdtemp(join(tmpdir(), 'plinth-server-'))

/**
 * Writes a program that prints the time of one render. The program runs in its own process, so that it shares no heap.
 */
async function prepare(name: string, page: string, mark: string) {
  const sources = sourcesOf(name, page)
  if (!sources) return
  const source = `${sources.server}
    import { timeRenders } from './timeRenders.js'
    timeRenders(render, Number(process.argv[2]), ${JSON.stringify(mark)}).then(console.log)`
  const file = join(folder, `${page}-${name}.mjs`)
  await writeFile(file, (await bundle(source, { ssr: true, minify: false })).code)
  return (rows: number) => Number(execFileSync(process.execPath, [file, `${rows}`]))
}

const lines = []
for (const [page, mark] of Object.entries(PAGES)) {
  const programs = []
  for (const name of names) programs.push({ name, run: await prepare(name, page, mark) })

  for (const rows of [1000, 10_000]) {
    // The peers would take too long at the greater size.
    const entrants = programs.filter(({ name, run }) => run && (rows === 1000 || !libraryNamed(name).isPeer))
    const rounds = Array.from({ length: Number(options.rounds) }, () =>
      Object.fromEntries(entrants.map(({ name, run }) => [name, run!(rows)])),
    )
    const timeOf = (name: string) => median(rounds.flatMap((round) => round[name] ?? [])) || undefined
    lines.push([
      `${rows.toLocaleString('en')} ${page}, ms`,
      ...names.map((name) => format(timeOf(name))),
      `${(timeOf('plinth')! / timeOf('bare')!).toFixed(2)}×`,
    ])
  }
}
await rm(folder, { recursive: true })
console.log(table(['Page', ...names.map((name) => libraryNamed(name).label), 'Plinth ÷ bare parts'], lines))
