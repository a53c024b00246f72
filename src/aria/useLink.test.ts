import { flushPromises } from '@vue/test-utils'
import { expect, onTestFinished, test } from 'vitest'
import { effectScope, shallowRef } from 'vue'
import { ADDED_DESCRIPTION, NAME } from './links.js'
import { useLink } from './useLink.js'
import { writeName } from './writeLink.js'

function create(attributes = {}) {
  const element = document.createElement('div')
  for (const name in attributes) element.setAttribute(name, attributes[name])
  return element
}

/** Returns the function that ends the link. */
function link(element, kind, getTarget) {
  const scope = effectScope()
  scope.run(() => useLink(element, kind, getTarget))
  onTestFinished(() => scope.stop())
  return () => scope.stop()
}

const nameOf = (element) => element.getAttribute('aria-labelledby')
const descriptionOf = (element) => element.getAttribute('aria-describedby')

test('a link follows its target, and ends with its scope', async () => {
  const element = create()
  const target = shallowRef(create({ id: 'first' }))
  const stop = link(element, NAME, () => target.value)
  expect(nameOf(element)).toBe('first')

  target.value = create()
  await flushPromises()
  expect(nameOf(element)).toMatch(/^plinth-/)
  expect(nameOf(element)).toBe(target.value.id)

  stop()
  expect(nameOf(element)).toBeNull()
})

test.each([
  ['aria-label', null],
  ['aria-labelledby', 'mine'],
])("the user's %s replaces the name for as long as it is set", async (attribute, expected) => {
  const [element, title] = [create(), create({ id: 'title' })]
  link(element, NAME, () => title)

  element.setAttribute(attribute, 'mine')
  await flushPromises()
  expect(nameOf(element)).toBe(expected)

  element.removeAttribute(attribute)
  await flushPromises()
  expect(nameOf(element)).toBe('title')
})

test('a target that is not linked is given no id', () => {
  const title = create()
  link(create({ 'aria-label': 'Mine' }), NAME, () => title)
  expect(title.id).toBe('')
})

test("added descriptions follow the user's, and each removes only its own id", async () => {
  const element = create({ 'aria-describedby': 'mine' })
  const [stopFirst] = [create({ id: 'a' }), create({ id: 'b' })].map((target) =>
    link(element, ADDED_DESCRIPTION, () => target),
  )
  await flushPromises()
  expect(descriptionOf(element)).toBe('mine a b')

  element.setAttribute('aria-describedby', 'other')
  await flushPromises()
  expect(descriptionOf(element)).toBe('other a b')

  stopFirst()
  expect(descriptionOf(element)).toBe('other b')
})

test('an id that the user listed stays when the link to the same target ends', () => {
  const [element, hint] = [create({ 'aria-describedby': 'hint' }), create({ id: 'hint' })]
  link(element, ADDED_DESCRIPTION, () => hint)()
  expect(descriptionOf(element)).toBe('hint')
})

test("writeName replaces and removes its own name, but never the user's", () => {
  const [element, named] = [create(), create({ 'aria-labelledby': 'mine' })]
  for (const id of ['first', 'second', null]) {
    for (const each of [element, named]) writeName(each, id ? create({ id }) : undefined)
    expect([nameOf(element), nameOf(named)]).toEqual([id, 'mine'])
  }
})
