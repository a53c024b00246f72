import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { launchChromium } from '../test/browser/harness/chromium.js'
import { bundle, sizeOf } from './bundle.js'
import { cases, median } from './cases.js'
import { libraries } from './libraries.js'
import { openMeter } from './meter.js'
import { report } from './report.js'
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
const names = options.only.split(',')
const wanted = options.cases.split(',')

const code = {}
const samples = {}
for (const name of names) {
  code[name] = (await bundle(libraries[name].client)).code
  samples[name] = {}
}
const record = (name, figures) =>
  Object.entries(figures).forEach(([figure, value]) => (samples[name][figure] ??= []).push(value))

const browser = await launchChromium()
console.log(`Chromium ${browser.version()}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)

// Libraries take turns within each round, so that a drift in the machine's speed touches them all alike.
for (let round = 1; round <= Number(options.rounds); round++) {
  for (const kind of wanted.filter((each) => each in cases)) {
    for (const name of names) {
      if (kind === 'cards' && libraries[name].hasCard === false) continue
      const meter = await openMeter(browser, code[name])
      record(
        name,
        await cases[kind](meter, size).catch((cause) =>
          Promise.reject(new Error(`${name}, ${kind}`, { cause })),
        ),
      )
      await meter.page.close()
    }
  }
  console.error(`Round ${round} of ${options.rounds} is done.`)
}
await browser.close()

for (const name of names) {
  if (wanted.includes('server')) record(name, { server: await timeServer(name, libraries[name], size) })
  for (const [family, exports] of Object.entries((wanted.includes('sizes') && libraries[name].sizes) || {})) {
    record(name, { [`${family}Size`]: (await sizeOf(...exports)).kB })
  }
}

const medians = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([figure, values]) => [figure, median(values)]))
console.log(report(Object.fromEntries(names.map((name) => [name, medians(samples[name])])), size))
