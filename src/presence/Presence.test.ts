import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { effectScope, onScopeDispose, shallowReactive } from 'vue'
import { Presence } from './Presence.js'

/** A panel, which is no popup. jsdom has no animations, so it is given one that plays until the test ends it. */
function panel(given) {
  vi.useFakeTimers({ toFake: ['requestAnimationFrame', 'cancelAnimationFrame'] })
  const animation = { playState: 'running', effect: { getComputedTiming: () => ({ endTime: 100 }) } }
  const element = Object.assign(document.createElement('div'), { getAnimations: () => [animation] })
  const log = []
  const subject = shallowReactive({
    open: false,
    animated: true,
    elements: [document.body.appendChild(element)],
    onComplete: (open) => log.push(`complete ${open}`),
    ...given,
  })
  const presence = new Presence(subject)
  const scope = effectScope()
  scope.run(() =>
    presence.follow(() => {
      log.push('start')
      onScopeDispose(() => log.push('stop'))
    }),
  )

  return {
    presence,
    scope,
    log,
    async toggle(open) {
      subject.open = open
      animation.playState = 'running'
      await flushPromises()
    },
    finish() {
      animation.playState = 'finished'
      vi.advanceTimersToNextFrame()
    },
  }
}

test('it starts for one frame, and stays mounted until its exit has played', async () => {
  const { presence, log, toggle, finish } = panel()
  await toggle(true)
  expect(presence.status).toBe('starting')
  vi.advanceTimersToNextFrame()
  expect([presence.status, log]).toEqual([undefined, ['start']])
  finish()

  await toggle(false)
  vi.advanceTimersToNextFrame()
  expect([presence.status, presence.mounted]).toEqual(['ending', true])
  finish()
  expect([presence.mounted, log]).toEqual([false, ['start', 'complete true', 'stop', 'complete false']])
  expect(vi.getTimerCount()).toBe(0)
})

test('opened again during its exit, it is still the same showing', async () => {
  const { log, toggle, finish } = panel()
  for (const open of [true, false, true]) await toggle(open)
  finish()
  expect(log).toEqual(['start', 'complete true'])
})

test('one that starts open has no entry, and its scope ends it at once', async () => {
  const { presence, scope, log } = panel({ open: true })
  expect([presence.isShowing, presence.status]).toEqual([true, undefined])
  await flushPromises()
  scope.stop()
  expect([log, vi.getTimerCount()]).toEqual([['start', 'stop'], 0])
})
