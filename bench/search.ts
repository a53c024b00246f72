// Times keystrokes in a virtualised combobox, at two sizes.
import { bundle } from './bundle.js'
import { median } from './median.js'
import { launchChromium } from './chromium.js'
import { openMeter } from './meter.js'

const ROUNDS = 9
const SIZES = [10_000, 100_000]
const HIGHLIGHTED = `document.querySelector('[data-highlighted]').textContent.trim()`

const { code } = await bundle(`import { createApp } from 'vue'; import App from './pages/VirtualSearch.vue'
  window.start = (size) => void createApp(App, { size }).mount('#app')`)
const browser = await launchChromium()

async function timeKeys(size: number) {
  const meter = await openMeter(browser, code)
  await meter.evaluate(`start(${size}), document.querySelector('input').focus()`)
  await meter.time(() => meter.press('ArrowDown'))
  const times = []
  for (const [key, query] of [...'4321'].map((key, index) => [key, '4321'.slice(0, index + 1)] as const)) {
    times.push((await meter.time(() => meter.press(key))).task)
    await meter.check(HIGHLIGHTED, `Item ${query}`)
  }
  await meter.page.close()
  return { first: times[0]!, later: median(times.slice(1)) }
}

console.log('| Items | The first key, ms | A later key, ms |\n| --: | --: | --: |')
for (const size of SIZES) {
  const rounds = []
  for (let round = 0; round < ROUNDS; round++) rounds.push(await timeKeys(size))
  const figures = [rounds.map(({ first }) => first), rounds.map(({ later }) => later)].map(median)
  console.log(`| ${size.toLocaleString('en')} | ${figures.map((ms) => ms.toFixed(1)).join(' | ')} |`)
}
await browser.close()
