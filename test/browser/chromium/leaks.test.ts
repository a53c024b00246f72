import { expect, test } from 'vitest'
import { chromium, mount, run } from '../harness/user.js'

/** Bytes. One kept menu a cycle would be some ten megabytes. */
const HEAP_SLACK = 100_000

async function measure() {
  const { cdp } = chromium()
  for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters')
  return { nodes, listeners: jsEventListeners, heap: (await cdp.send('Runtime.getHeapUsage')).usedSize }
}

/** Unmounts in turn while it is opening, open and closing. */
async function cycle(count) {
  const settle = () => new Promise((done) => setTimeout(done))
  for (let round = 0; round < count; round++) {
    state.shown = true
    await Vue.nextTick()
    state.open.value = true
    await Vue.nextTick()
    if (!document.getElementById('popup')) throw new Error('It did not open.')
    if (round % 3) await settle()
    if (round % 3 === 2) state.open.value = false
    await Vue.nextTick()
    state.shown = state.open.value = false
    await Vue.nextTick()
  }
  await frames(3)
}

test.each([
  ['MenuParts', '{ open: open.value, modal: true }'],
  ['MenuComposable', '{ open: () => open.value, modal: true }'],
  ['ContextParts', '{ open: open.value }'],
  ['MenubarParts', '{ open: open.value }'],
  ['CardParts', '{ open: open.value }'],
])(
  '1,000 cycles of %s leave nothing behind',
  async (name, root) => {
    await mount(`<${name} v-if="shown" :root="${root}" />`, () => ({
      shown: ref(false),
      open: Vue.reactive({ value: false }),
    }))
    // In development, Vue holds on to every component for three seconds in case its devtools turn up.
    await run(() => new Promise((done) => setTimeout(done, 3100)))
    await run(cycle, 300)
    let before = await measure()

    // The optimising compiler grows the heap in bursts. A leak would grow it in every run of cycles.
    let growth = Infinity
    for (let runs = 0; runs < 8 && growth >= HEAP_SLACK; runs++) {
      await run(cycle, 1000)
      const after = await measure()
      expect([after.nodes, after.listeners]).toEqual([before.nodes, before.listeners])
      growth = after.heap - before.heap
      before = after
    }
    expect(growth).toBeLessThan(HEAP_SLACK)
    expect(await run(() => document.body.getAttribute('style'))).toBeNull()
  },
  300_000,
)
