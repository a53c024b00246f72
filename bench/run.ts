import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { bundle, sizeOf } from './bundle.js'
import { cases, median } from './cases.js'
import { launchChromium } from './chromium.js'
import { libraries, libraryNamed } from './libraries.js'
import { openMeter } from './meter.js'
import { report, type Figures } from './report.js'
import { timeServer } from './server.js'

const { values: options } = parseArgs({
  options: {
    size: { type: 'string', default: '1000' },
    rounds: { type: 'string', default: '15' },
    only: { type: 'string', default: Object.keys(libraries).join() },
    cases: { type: 'string', default: 'rows,items,cards,server,sizes' },
  },
})
const size = Number(options.size)
const wanted = options.cases.split(',')

async function prepare(name: string) {
  const library = libraryNamed(name)
  const { code } = await bundle(library.client)
  const samples: Record<string, number[]> = {}
  return {
    name,
    library,
    code,
    record(figures: Figures) {
      for (const [figure, value] of Object.entries(figures)) (samples[figure] ??= []).push(value)
    },
    medians: () =>
      Object.fromEntries(Object.entries(samples).map(([figure, values]) => [figure, median(values)])),
  }
}

const entrants = []
for (const name of options.only.split(',')) entrants.push(await prepare(name))

const browser = await launchChromium()
console.log(
  `Chromium ${browser.version()}, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
)

// Libraries take turns within each round, so that a drift in the machine's speed touches them all alike.
for (let round = 1; round <= Number(options.rounds); round++) {
  for (const kind of wanted) {
    const measure = cases[kind]
    if (!measure) continue
    for (const { name, library, code, record } of entrants) {
      if (kind === 'cards' && library.hasCard === false) continue
      const meter = await openMeter(browser, code)
      record(
        await measure(meter, size).catch((cause: unknown) =>
          Promise.reject(new Error(`${name}, ${kind}`, { cause })),
        ),
      )
      await meter.page.close()
    }
  }
  console.error(`Round ${round} of ${options.rounds} is done.`)
}
await browser.close()

for (const { name, library, record } of entrants) {
  if (wanted.includes('server')) record({ server: await timeServer(name, library, size) })
  for (const [family, exports] of Object.entries((wanted.includes('sizes') && library.sizes) || {})) {
    record({ [`${family}Size`]: (await sizeOf(...exports)).kB })
  }
}

console.log(report(Object.fromEntries(entrants.map(({ name, medians }) => [name, medians()])), size))
