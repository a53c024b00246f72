// @module-tag slow
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { menu, submenu } from './browser/harness/markup.js'
import { $, $$, render } from './helpers/render.js'

const list = (name) => `<MenuItem v-for="n in state.${name}" :key="n" :disabled="n === 2">{{ n }}</MenuItem>`
const TEMPLATE = `<input id="outside" /><template v-if="state.shown">${menu(
  list('top') +
    `<template v-if="state.branch">${submenu('One', list('sub') + submenu('Deep', '<MenuCheckboxItem />'), { root: ':close-parent-on-esc="state.esc"' })}</template>` +
    submenu('Two', list('sub'), { place: 'keep-mounted' }),
  {
    root: 'v-model:open="state.open" :modal="state.modal" :disabled="state.disabled" :open-on-hover="state.hover"',
  },
)}</template>`

const KEYS = [
  'ArrowDown',
  'ArrowUp',
  'ArrowRight',
  'ArrowRight',
  'ArrowLeft',
  'End',
  'Enter',
  ' ',
  'Escape',
  'Tab',
  'o',
  'd',
]
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
  {
    weight: 4,
    arbitrary: fc.record({ pointer: fc.constantFrom('hover', 'hover', 'click'), target: fc.nat(20) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      toggle: fc.constantFrom('open', 'open', 'modal', 'disabled', 'hover', 'esc', 'branch', 'shown'),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ list: fc.constantFrom('top', 'sub'), items: fc.shuffledSubarray([1, 2, 3]) }),
  },
  { weight: 2, arbitrary: fc.record({ wait: fc.constantFrom(50, 600) }) },
)

/** The steps that open the deepest submenu, which random steps seldom reach. */
const DESCENT = ['o', 'ArrowRight', 'End', 'ArrowRight'].map((key) => ({ key }))

const reachable = (selector) => $$(selector).filter((element) => !element.closest('[hidden]'))

function perform(state, { key, pointer, target, toggle, list, items }) {
  if (key)
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
    )
  if (toggle) state[toggle] = !state[toggle]
  if (list) state[list] = items
  if (!pointer) return

  const targets = reachable('#outside, #trigger, [aria-haspopup], [role^=menuitem]')
  const types = [
    'pointerenter',
    'pointermove',
    ...(pointer === 'click' ? ['pointerdown', 'mousedown', 'mouseup', 'click'] : []),
  ]
  for (const type of types) {
    const init = {
      bubbles: type !== 'pointerenter',
      cancelable: true,
      detail: 1,
      pointerType: 'mouse',
      clientX: target * 50,
    }
    targets[target % targets.length].dispatchEvent(new PointerEvent(type, init))
  }
}

function expectSound(state) {
  const popups = reachable('[role=menu]')
  expect(!!$('#popup')).toBe(state.shown && state.open)
  for (const popup of popups) {
    const trigger = document.getElementById(popup.getAttribute('aria-labelledby'))
    expect(popup.querySelectorAll('[data-highlighted]').length).toBeLessThanOrEqual(1)
    expect(trigger.getAttribute('aria-controls')).toBe(popup.id)
    if (popup.id !== 'popup') expect(popups).toContain(trigger.closest('[role=menu]'))
    expect(popup.querySelectorAll('[aria-expanded=true]').length).toBeLessThanOrEqual(1)
  }
  expect($$('[aria-expanded=true]')).toHaveLength(popups.length)
  if (!state.modal || !popups.length)
    expect(document.documentElement.hasAttribute('data-plinth-locked')).toBe(false)
  return popups.length
}

/** The page's listeners, as they are added and removed. */
function trackListeners() {
  const live = []
  for (const target of [window, document]) {
    const [add, remove] = [target.addEventListener.bind(target), target.removeEventListener.bind(target)]
    const indexOf = (type, listener) =>
      live.findIndex((each) => each.target === target && each.type === type && each.listener === listener)
    vi.spyOn(target, 'addEventListener').mockImplementation((type, listener, options) => {
      if (indexOf(type, listener) < 0) live.push({ target, type, listener })
      add(type, listener, options)
    })
    vi.spyOn(target, 'removeEventListener').mockImplementation((type, listener, options) => {
      if (indexOf(type, listener) >= 0) live.splice(indexOf(type, listener), 1)
      remove(type, listener, options)
    })
  }
  return live
}

test('a nested menu stays sound under random use, and leaves nothing behind', async () => {
  // jsdom's selector engine adds listeners of its own when it is first used.
  document.body.matches(':hover')
  const listeners = trackListeners()
  const depths = new Set()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })

  await fc.assert(
    fc.asyncProperty(
      fc.nat(DESCENT.length),
      fc.array(step, { minLength: 15, maxLength: 40, size: 'max' }),
      async (depth, steps) => {
        const state = reactive({ shown: true, open: true, branch: true, esc: true, top: [1], sub: [1, 2] })
        const errorHandler = vi.fn()
        const wrapper = await render(TEMPLATE, () => ({ state }), { config: { errorHandler } })
        try {
          for (const each of [...DESCENT.slice(0, depth), ...steps]) {
            perform(state, each)
            await vi.advanceTimersByTimeAsync(each.wait ?? 0)
            depths.add(expectSound(state))
          }
        } finally {
          wrapper.unmount()
        }
        // jsdom queues a `selectionchange` when focus moves.
        await vi.advanceTimersByTimeAsync(1)
        expect(errorHandler.mock.calls).toEqual([])
        expect([listeners.map(({ type }) => type), vi.getTimerCount(), document.body.outerHTML]).toEqual([
          [],
          0,
          '<body></body>',
        ])
      },
    ),
    { seed: Number(process.env.SEED ?? 2026), numRuns: 150 },
  )
  expect([...depths].sort()).toEqual([0, 1, 2, 3])
})
