// @module-tag dialog
import { describe, test } from 'vitest'
import { dialog, popover, REPORT } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectGone, expectLog, expectShown, mount, press, run, set } = user

describe('on a page that <KeepAlive> has put away', () => {
  const MODEL = { root: 'v-model:open="shared.open"' }
  const COMPOSED = `
    <Teleport to="body"><div v-if="own.mounted.value" id="it" class="dialog" aria-label="it" v-bind="own.getPopupProps()" /></Teleport>`

  const mountPages = (page) =>
    mount(
      '<KeepAlive><component :is="isAway ? Next : First" /></KeepAlive>',
      ({ page }) => {
        const shared = Vue.reactive({ open: false })
        const useOwn = () => Plinth.useDialog({ open: () => shared.open })
        const setup = () => ({ shared, own: page.includes('own.') && useOwn() })
        return {
          shared,
          isAway: ref(false),
          First: Vue.markRaw({ setup, template: `<div>${page}</div>` }),
          Next: Vue.markRaw({
            setup: () => ({ log }),
            template: `<button @click="log.push('next')">Next</button>`,
          }),
        }
      },
      { page },
    )
  const open = () => run(() => void (state.shared.open = true))

  async function expectToWaitForItsPage() {
    await user.expectStill(() => eventually(() => [!!find('#it'), isLocked()]).toEqual([false, false]))
    await click('Next')
    await expectLog('next')
    await set({ isAway: false })
    await expectShown('#it')
    await eventually(() => find('#it').contains(focused())).toBe(true)
  }

  test.each([
    ['a dialog that opens', dialog('it', '', MODEL)],
    ['a popover that opens', popover('it', '', MODEL)],
    ['a dialog that mounts open', dialog('it', '', { root: 'v-if="shared.open" default-open' })],
    ["a composable's dialog that opens", COMPOSED],
  ])('%s waits for the page', async (_, page) => {
    await mountPages(page)
    await set({ isAway: true })
    await open()
    await expectToWaitForItsPage()
  })

  test("a composable's dialog that refuses to close waits for the page", async () => {
    await mountPages(COMPOSED)
    await open()
    await expectShown('#it')
    await set({ isAway: true })
    await expectToWaitForItsPage()
  })

  test('a dialog that was in its exit opens again when the page is back', async () => {
    await user.css('#it { transition: opacity 60s } #it[data-ending-style] { opacity: 0 }')
    await mountPages(dialog('it', '', MODEL))
    await click('Open it')
    await click('Close it')
    await set({ isAway: true })
    await expectGone('#it')
    await set({ isAway: false })
    await click('Open it')
    await expectFocus('Close it')
  })
})

describe('while <Suspense> waits for the next page, async content of a dialog', () => {
  const mountPages = () =>
    mount(
      `<Suspense><component v-if="next" :is="Page" /><div v-else>${dialog('it', '<component :is="Content" />', { root: REPORT })}</div></Suspense>`,
      () => {
        const finish = {}
        const slow = (name) =>
          Vue.markRaw({
            async setup() {
              Vue.onMounted(() => log.push(`${name} mounted`))
              await new Promise((resolve) => (finish[name] = resolve))
              return () => Vue.h('p', name)
            },
          })
        return { next: ref(false), finish, Page: slow('Page'), Content: slow('Content') }
      },
    )
  const steps = { navigate: () => set({ next: true }), open: () => click('Open it') }

  test.each([
    ['navigate', 'open'],
    ['open', 'navigate'],
  ])('shows when it is ready: %s, then %s', async (...order) => {
    await mountPages()
    for (const step of order) await steps[step]()
    await expectShown('Close it')
    await run(() => state.finish.Content())
    await expectShown('Content')
    await expectLog('open:trigger-press', 'Content mounted')
    await press('Escape')
    await expectGone('#it')
  })

  test('does not hold up that page', async () => {
    await mountPages()
    await steps.navigate()
    await steps.open()
    await expectShown('Close it')
    await run(() => state.finish.Page())
    await expectShown('Page')
    await run(() => state.finish.Content())
    await expectLog('open:trigger-press', 'Page mounted')
  })
})
