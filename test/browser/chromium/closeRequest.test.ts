// @module-tag shared
import { beforeEach, expect, test } from 'vitest'
import { dialog, items, menu, popover, report } from '../harness/markup.js'
import * as user from '../harness/user.js'

const { click, eventually, expectLog, expectShown, mount, run } = user

// A desktop has no system Back button, so the tests collect the real `CloseWatcher`s and send them close
// requests.
beforeEach(() =>
  run(() => {
    window.watchers = new Set()
    window.CloseWatcher = class extends window.CloseWatcher {
      constructor() {
        super()
        window.watchers.add(this)
      }
      destroy() {
        window.watchers.delete(this)
        super.destroy()
      }
    }
  }),
)

async function back() {
  await eventually(() => window.watchers.size).toBe(1)
  await run(() => [...window.watchers][0].requestClose())
  await user.pause(10)
}

test('a request to close reaches one layer at a time, and leaves no watcher', async () => {
  await mount(
    dialog('a', popover('p', menu(items('Cut'), { root: report('menu') }), { root: report('p') }), {
      root: report('a'),
    }),
  )
  for (const trigger of ['Open a', 'Open p', '#trigger']) await click(trigger)
  await expectShown('Cut')
  await run(() => log.splice(0))
  for (const name of ['menu', 'p', 'a']) {
    await back()
    expect(await run(() => log.splice(0))).toEqual([`${name} close:close-watcher`])
  }
  await eventually(() => window.watchers.size).toBe(0)
})

test('a layer that refuses hears the next request too', async () => {
  await mount(dialog('a', '', { root: `open ${report('a')}` }))
  await back().then(back)
  await expectLog('a close:close-watcher', 'a close:close-watcher')
})

test('an Escape that was vetoed is no such request', async () => {
  await mount(dialog('a', '', { root: report('a'), popup: '@keydown="$event.preventBaseUIHandler()"' }))
  await click('Open a')
  await user.expectFocus('Close a')
  await user.press('Escape')
  await expectLog('a open:trigger-press')
})
