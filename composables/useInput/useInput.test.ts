import { flushPromises } from '@vue/test-utils'
import { useInput } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, $$, click, fill, render } from '../../test/helpers/render.js'

test('it writes to a ref, after its modifiers', async () => {
  const value = ref(1)
  await render('<input v-bind="getRootProps()" />', () => useInput({ value, number: true }))
  expect($('input').value).toBe('1')
  await fill('input', '2.5')
  expect(value.value).toBe(2.5)
})

test.each([
  ['a textarea', 'as="textarea"', '', 'textarea'],
  ['a select', 'as="select"', '<option>a</option><option>b</option>', 'select'],
  ['a component whose input is in a wrapper', 'as-child', '<Wrapped />', 'input'],
])('as %s, it shows, reports and resets its value', async (_, attributes, content, tag) => {
  const value = ref('b')
  await render(`<form><Input v-model="value" ${attributes}>${content}</Input></form>`, () => ({ value }), {
    components: { Wrapped: { inheritAttrs: false, template: '<p><input v-bind="$attrs" /></p>' } },
  })
  expect($(tag).value).toBe('b')
  await fill(tag, 'a')
  expect(value.value).toBe('a')
  $('form').reset()
  await flushPromises()
  expect([value.value, $(tag).value]).toEqual(['b', 'b'])
})

test('as a select of several, its value is a list', async () => {
  const value = ref(['b'])
  await render(
    '<Input v-model="value" as="select" multiple><option>a</option><option>b</option></Input>',
    () => ({ value }),
  )
  $('option').selected = true
  $('select').dispatchEvent(new Event('change'))
  await flushPromises()
  expect(value.value).toEqual(['a', 'b'])
})

test('what a script writes to an uncontrolled input outlasts a render, and is submitted', async () => {
  const [title, submitted] = [ref(''), vi.fn()]
  await render(
    '<Form @form-submit="submitted"><FieldRoot name="it"><Input :title /></FieldRoot><button /></Form>',
    () => ({ title, submitted }),
  )
  $('input').value = 'masked'
  title.value = 'new'
  await flushPromises()
  await click('button')
  expect(submitted.mock.calls[0][0]).toEqual({ it: 'masked' })
})

test('native checkboxes and radios keep their own values, and give a field theirs', async () => {
  const submitted = vi.fn()
  await render(
    `<Form @form-submit="submitted"><FieldRoot name="agreed"><Input type="checkbox" /></FieldRoot>
      <FieldRoot name="size"><Input v-for="value in ['s', 'm']" type="radio" :value /></FieldRoot><button /></Form>`,
    () => ({ submitted }),
  )
  for (const index of [0, 2]) $$('input')[index].click()
  await click('button')
  expect(submitted.mock.calls[0][0]).toEqual({ agreed: true, size: 'm' })
  expect(new Set($$('input').map(({ id }) => id)).size).toBe(3)
})

test('a select starts at its first option, or at its value once that has one', async () => {
  const options = ref(['a'])
  await render(
    `<Input v-for="value in [undefined, 'b']" as="select" :value><option v-for="each in options">{{ each }}</option></Input>`,
    () => ({ options }),
  )
  options.value = ['a', 'b']
  await flushPromises()
  expect($$('select').map(({ value }) => value)).toEqual(['a', 'b'])
})
