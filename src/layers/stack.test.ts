import { afterEach, expect, test } from 'vitest'
import { effectScope, nextTick, shallowRef } from 'vue'
import { press } from '../../test/helpers/render.js'
import { pathOf } from '../dom/elements.js'
import { useEscapeFromPage } from './escape.js'
import { isWithin, useLayer } from './stack.js'

const scopes = []
afterEach(() => scopes.splice(0).forEach((scope) => scope.stop()))

/** A layer with no anchor and no widget, on the body wherever its trigger is. */
function open(name, log, trigger) {
  const surface = document.body.appendChild(document.createElement('div'))
  const closing = shallowRef()
  const scope = effectScope()
  scopes.push(scope)
  scope.run(() => {
    useLayer({
      surface,
      getContent: () => surface,
      getTrigger: () => trigger,
      getClosing: () => closing.value,
      onOwnerClose: ({ reason }) => log.push(`${name} follows ${reason}`),
      onEscape: () => log.push(name),
    })
    useEscapeFromPage(surface)
  })
  return { surface, closing, scope, button: surface.appendChild(document.createElement('button')) }
}

test('Escape reaches the newest layer once, in whatever order the others went', async () => {
  const log = []
  const [, middle, top] = ['bottom', 'middle', 'top'].map((name) => open(name, log))
  for (const { scope } of [middle, top]) {
    scope.stop()
    await press('Escape', {}, document.body)
  }
  expect(log).toEqual(['top', 'bottom'])
})

test('a layer is within those that it was opened from, and is told when its owner closes', async () => {
  const log = []
  const outer = open('outer', log)
  const sibling = open('sibling', log)
  const inner = open('inner', log, outer.button)
  const innermost = open('innermost', log, inner.button)

  const path = pathOf(innermost.button)
  expect([outer, inner, sibling].map(({ surface }) => isWithin(surface, path))).toEqual([true, true, false])
  expect(isWithin(inner.surface, pathOf(outer.button))).toBe(false)

  outer.closing.value = { reason: 'outside-press' }
  await nextTick()
  expect(log).toEqual(['inner follows outside-press'])
})
