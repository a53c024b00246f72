// Times a listbox and a tree in a `Virtualizer`, at three sizes.
import { bundle } from './bundle.js'
import { launchChromium } from './chromium.js'
import { median } from './median.js'
import { openMeter } from './meter.js'

const ROUNDS = 5
const SIZES = [1000, 10_000, 100_000]
const FOCUSED = 'document.activeElement.textContent.trim()'

const KINDS = {
  listbox: 'Listbox',
  uneven: 'Listbox with rows of five heights',
  closed: 'Tree with its branches closed',
  open: 'Tree with its other branches open',
}
const FIGURES = {
  mount: 'mount, ms',
  heap: 'heap, kB',
  arrow: 'an arrow key, ms',
  branch: 'open a branch, ms',
}

const { code } = await bundle(`import { createApp } from 'vue'; import App from './pages/VirtualLists.vue'
  window.start = (props) => void createApp(App, props).mount('#app')`)
const browser = await launchChromium()

async function measure(kind: string, size: number) {
  const meter = await openMeter(browser, code)
  const press = async (key: string) => (await meter.time(() => meter.press(key))).task
  const isTree = kind === 'closed' || kind === 'open'
  const before = await meter.heap()
  const { task: mount } = await meter.time(() => meter.evaluate(`start(${JSON.stringify({ kind, size })})`))
  const heap = (await meter.heap()) - before

  await meter.press('Tab')
  const branch = isTree ? await press('ArrowRight') : undefined
  // From here on, each key scrolls, and brings a new row.
  for (let count = 0; count < 2; count++) await press('PageDown')
  const arrows = []
  for (let count = 0; count < 9; count++) arrows.push(await press('ArrowDown'))
  await meter.check(FOCUSED, isTree ? 'Item 1.29' : 'Item 30')
  await meter.page.close()
  return { mount, heap, arrow: median(arrows), branch }
}

console.log(
  `| Items | ${SIZES.map((size) => size.toLocaleString('en')).join(' | ')} |\n| --- | --: | --: | --: |`,
)
for (const [kind, name] of Object.entries(KINDS)) {
  const rounds = SIZES.map(() => [] as Awaited<ReturnType<typeof measure>>[])
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, size] of SIZES.entries()) rounds[index]!.push(await measure(kind, size))

  for (const [figure, label] of Object.entries(FIGURES) as [keyof typeof FIGURES, string][]) {
    if (rounds[0]![0]![figure] === undefined) continue
    const medians = rounds.map((each) => median(each.map((figures) => figures[figure]!)))
    console.log(
      `| ${name}: ${label} | ${medians.map((value) => value.toFixed(value < 50 ? 1 : 0)).join(' | ')} |`,
    )
  }
}
await browser.close()
