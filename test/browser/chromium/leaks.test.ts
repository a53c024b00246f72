// @module-tag shared
// @module-tag new-page
// @module-tag slow
import { beforeAll, expect, test } from 'vitest'
import { toaster } from '../harness/markup.js'
import { chromium, clock, launch, mount, run } from '../harness/user.js'

// One measurement, with no second try: the heap after garbage collection, before and after one run of cycles.

/** Cycles that fill the engine's caches first. */
const WARM_UP = 90
const CYCLES = 300
/** Bytes. With no leak the heap grows by under a hundred in all, and one kept menu is some ten thousand. */
const HEAP_SLACK = 30 * CYCLES

// Compiled code is in the heap and grows in bursts, so the compilers are off. Bytecode is kept, because freeing
// it could hide a leak.
beforeAll(() =>
  launch({ args: ['--js-flags=--no-opt --no-maglev --no-sparkplug --no-flush-bytecode --expose-gc'] }),
)

async function measure() {
  const { cdp } = chromium()
  // A pause's timer cannot be cancelled, so it outlives its popup by up to 400 ms.
  await run(() => pauses.end())
  for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters')
  return { nodes, listeners: jsEventListeners, heap: (await cdp.send('Runtime.getHeapUsage')).usedSize }
}

async function expectNoLeak(cycle) {
  // In development, Vue keeps every component for three seconds, in case its devtools connect.
  await clock.advance(3000)
  await run(cycle, WARM_UP)
  const before = await measure()
  await run(cycle, CYCLES)
  const after = await measure()

  expect([after.nodes, after.listeners]).toEqual([before.nodes, before.listeners])
  expect(after.heap - before.heap).toBeLessThan(HEAP_SLACK)
}

/** Mounts and opens the popup `count` times. Unmounts it in turn while it is opening, open and closing. */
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
    // A WeakMap does not shrink when its keys are collected, so collect them before many build up.
    if (round % 10 === 9) window.gc()
  }
  await frames(3)
}

test.each([
  ['MenuParts', '{ open: open.value, modal: true }'],
  ['MenuComposable', '{ open: () => open.value, modal: true }'],
  ['ContextMenuParts', '{ open: open.value }'],
  ['MenubarParts', '{ open: open.value }'],
  ['PreviewCardParts', '{ open: open.value }'],
  ['DialogParts', '{ open: open.value }'],
  ['DrawerComposable', '{ open: () => open.value }'],
  ['PopoverParts', '{ open: open.value }'],
  ['TooltipParts', '{ open: open.value }'],
  ['SelectParts', '{ open: open.value, modal: true }'],
  ['ComboboxParts', '{ open: open.value }'],
])(
  `${CYCLES} cycles of %s leave nothing behind`,
  async (name, root) => {
    await mount(`<${name} v-if="shown" :root="${root}" />`, () => ({
      shown: ref(false),
      open: Vue.reactive({ value: false }),
    }))
    await expectNoLeak(cycle)
    expect(await run(() => isLocked())).toBe(false)
  },
  300_000,
)

test(`${CYCLES} toasts leave nothing behind`, async () => {
  await mount(toaster(), () => ({ toasts: Plinth.createToastManager() }))
  await expectNoLeak(async (count) => {
    for (let round = 0; round < count; round++) {
      await new Promise((onRemove) => state.toasts.add({ title: 'Saved', timeout: 1, onRemove }))
      if (round % 10 === 9) window.gc()
    }
    await frames(3)
  })
}, 300_000)
