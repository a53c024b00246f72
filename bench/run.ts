// Times the pages in Chromium.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { bundle } from './bundle.js'
import { cases, type Figures } from './cases.js'
import { launchChromium } from './chromium.js'
import { libraries, sourcesOf } from './libraries.js'
import { median } from './median.js'
import { openMeter } from './meter.js'
import { comparison, type Row } from './report.js'

const { values: options } = parseArgs({
  options: {
    scale: { type: 'string', default: '1' },
    rounds: { type: 'string', default: '9' },
    only: { type: 'string', default: Object.keys(libraries).join() },
    cases: { type: 'string', default: Object.keys(cases).join() },
  },
})
const names = options.only.split(',')

async function prepare(name: string) {
  const kind = cases[name]
  if (!kind) throw new Error(`There is no case "${name}". Choose from ${Object.keys(cases).join(', ')}.`)
  const entrants = []
  for (const library of names) {
    const sources = sourcesOf(library, kind.page)
    if (sources)
      entrants.push({ library, code: (await bundle(sources.client)).code, rounds: [] as Figures[] })
  }
  const props = { ...kind.props, [kind.grows]: kind.props[kind.grows] * Number(options.scale) }
  return { ...kind, name, props, entrants }
}

const contests = []
for (const name of options.cases.split(',')) contests.push(await prepare(name))

const browser = await launchChromium()
console.log(
  `Chromium ${browser.version()}, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
)

// Libraries take turns within each round, so that a change in the machine's speed affects them all equally.
for (let round = 1; round <= Number(options.rounds); round++) {
  for (const { name, props, measure, entrants } of contests) {
    for (const { library, code, rounds } of entrants) {
      const meter = await openMeter(browser, code)
      const fail = (cause: unknown) => Promise.reject(new Error(`${library}, ${name}`, { cause }))
      rounds.push(await measure(meter, props).catch(fail))
      await meter.page.close()
    }
  }
  console.error(`Round ${round} of ${options.rounds} is done.`)
}
await browser.close()

const rows = contests.flatMap(({ figures, props, grows, entrants }) =>
  Object.entries(figures).map(([figure, [label, share]]): Row => ({
    label: label.replace('N', props[grows].toLocaleString('en')),
    share,
    values: Object.fromEntries(
      entrants.map(({ library, rounds }) => [library, median(rounds.map((each) => each[figure]!))]),
    ),
  })),
)
console.log(comparison(names, rows))
