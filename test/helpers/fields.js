import { flushPromises } from '@vue/test-utils'
import { vi } from 'vitest'
import { $$ } from './render.js'

/** Markup for a field whose error is a `<b>`. */
export const field = (name, root = '', control = '<Input />') =>
  `<FieldRoot name="${name}" ${root}>${control}<FieldError as="b" /></FieldRoot>`

export const errors = () => $$('b').map(({ textContent }) => textContent)

/** The errors that show, by the name of their field's input. */
export const errorsByName = () =>
  Object.fromEntries(
    $$('b').map((error) => [error.parentElement.querySelector('[name]').name, error.textContent]),
  )

/** An asynchronous check that waits until the test calls `answer` or `fail`, which end every call so far. */
export function slowCheck() {
  const calls = []
  const end = (how) => (result) => (calls.splice(0).forEach((call) => call[how](result)), flushPromises())
  const check = vi.fn(() => new Promise((resolve, reject) => calls.push({ resolve, reject })))
  return { check, answer: end('resolve'), fail: end('reject') }
}
