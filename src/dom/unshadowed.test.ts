import { expect, test } from 'vitest'
import { unshadowed } from './unshadowed.js'

/** jsdom does not let controls hide a form's members, so this does it as browsers do. */
function formHiding(...names) {
  const form = document.createElement('form')
  const input = form.appendChild(document.createElement('input'))
  for (const name of names) Object.defineProperty(form, name, { value: input, configurable: true })
  return { form, input }
}

test('reads, calls and writes the members that controls hide', () => {
  const { form, input } = formHiding('children', 'contains', 'id', 'host')
  expect([...unshadowed(form).children]).toEqual([input])
  expect(unshadowed(form).contains(input)).toBe(true)
  expect(unshadowed(form).host).toBeUndefined()
  unshadowed(form).id = 'order'
  expect(form.getAttribute('id')).toBe('order')
})

test('returns anything but a form as it is', () => {
  for (const node of [document.body, document, window, null, undefined]) expect(unshadowed(node)).toBe(node)
})
