import { flushPromises, mount } from '@vue/test-utils'
import * as Plinth from 'plinth-vue'

export const parts = Object.fromEntries(Object.entries(Plinth).filter(([, value]) => value.setup))

/** Mounts a template in the document, with every part registered, and lets it settle. */
export async function render(template, setup = () => ({}), { components, config, plugins, ...options } = {}) {
  const wrapper = mount(
    { template, setup, ...options },
    { attachTo: document.body, global: { components: { ...parts, ...components }, config, plugins } },
  )
  await flushPromises()
  return wrapper
}

export const $ = (selector) => document.querySelector(selector)
export const $$ = (selector) => [...document.querySelectorAll(selector)]

export async function click(selector, init) {
  const element = typeof selector === 'string' ? $(selector) : selector
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }))
  await flushPromises()
}

export async function press(key, init, target = document.activeElement) {
  target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }))
  await flushPromises()
}

/** Puts text in an input, as autofill does. */
export async function fill(selector, value, init) {
  const input = typeof selector === 'string' ? $(selector) : selector
  input.value = value
  input.dispatchEvent(new InputEvent('input', { bubbles: true, ...init }))
  await flushPromises()
}

/** The entries of the first form's data. */
export const sent = () => [...new FormData($('form'))]
