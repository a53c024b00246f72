import { flushPromises } from '@vue/test-utils'
import { useField, useForm } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { radios } from '../../test/helpers/controls.js'
import { $, $$, click, fill, render } from '../../test/helpers/render.js'

const errors = () => $$('b').map(({ textContent }) => textContent)
const field = (name, root = '', control = '<Input />') =>
  `<FieldRoot name="${name}" ${root}>${control}<FieldError as="b" /></FieldRoot>`

test('it needs none of our components, and a check sees the other values', async () => {
  const onFormSubmit = vi.fn()
  await render(
    '<form v-bind="form.getRootProps()"><input v-for="each in fields" v-bind="each.getControlProps()" /><button /></form>',
    () => ({
      form: useForm({ onFormSubmit }),
      fields: [
        useField({ name: 'password', defaultValue: 'secret' }),
        useField({ name: 'again', validate: (value, { password }) => value !== password && 'Differs' }),
      ],
    }),
  )
  await click('button')
  expect([onFormSubmit.mock.calls, document.activeElement.name]).toEqual([[], 'again'])
  await fill('[name=again]', 'secret')
  await click('button')
  const [values, { event }] = onFormSubmit.mock.calls[0]
  expect([values, event.defaultPrevented]).toEqual([{ password: 'secret', again: 'secret' }, true])
})

test.each([
  ['is valid', '', '', [false]],
  ['is invalid', 'invalid', '', []],
  ['is invalid, for a button that skips checks', 'invalid', 'formnovalidate', [false]],
])("with no `form-submit`, `submit` is the browser's when a field %s", async (_, root, button, expected) => {
  const seen = []
  const note = (event) => (seen.push(event.defaultPrevented), event.preventDefault())
  await render(`<Form @submit="note">${field('a', root)}<button ${button} /></Form>`, () => ({ note }))
  await click('button')
  expect(seen).toEqual(expected)
})

test('its ref checks one field or all', async () => {
  const form = ref()
  await render(
    `<Form ref="form">${['a', 'b'].map((name) => field(name, `:validate="() => '${name}'"`)).join('')}</Form>`,
    () => ({ form }),
  )
  form.value.validate('b')
  await flushPromises()
  expect(errors()).toEqual(['b'])
  form.value.validate()
  await flushPromises()
  expect(errors()).toEqual(['a', 'b'])
})

test('a field that is gone, put away or in a disabled fieldset, neither counts nor holds it back', async () => {
  const [there, submitted] = [ref(true), vi.fn()]
  await render(
    `<Form @form-submit="submitted">${field('a', 'v-if="there" invalid')}
      <KeepAlive>${field('c', 'v-if="there" invalid')}</KeepAlive><fieldset :disabled="!there">${field('b', '', '<Input required />')}</fieldset>${field('constructor')}<button /></Form>`,
    () => ({ there, submitted }),
  )
  await click('button')
  there.value = false
  await flushPromises()
  await click('button')
  expect([submitted.mock.calls.map(([values]) => values), errors()]).toEqual([[{ constructor: '' }], []])
})

test('a given error goes when its field changes, and comes again when it is given again', async () => {
  const given = ref({ a: 'One', b: 'Two' })
  await render(`<Form :errors="given">${field('a') + field('b', '', radios())}</Form>`, () => ({ given }))
  await click('.it')
  expect(errors()).toEqual(['One'])
  given.value = { b: 'Two' }
  await flushPromises()
  expect(errors()).toEqual(['Two'])
  given.value.a = 'Three'
  await flushPromises()
  expect(errors()).toEqual(['Three', 'Two'])
})

test('errors that are written in the template do not hold a changed field back for ever', async () => {
  const submitted = vi.fn()
  await render(
    `<Form :errors="{ a: error }" :title="a + b" @form-submit="submitted">
      ${field('a', '', '<Input v-model="a" />') + field('b', '', '<Input v-model="b" />')}<button /></Form>`,
    () => ({ error: 'Taken', a: ref(''), b: ref(''), submitted }),
  )
  await fill('[name=a]', 'x')
  expect(errors()).toEqual([])
  await fill('[name=b]', 'y')
  expect(errors()).toEqual([])
  await click('button')
  expect(submitted).toHaveBeenCalledOnce()
})

test("the first change after a server's error is checked", async () => {
  const given = ref()
  await render(
    `<Form :errors="given" @form-submit="given = { a: 'Taken' }">${field('a', `:validate="(value) => value && 'Odd'"`)}<button /></Form>`,
    () => ({ given }),
  )
  await click('button')
  expect([errors(), document.activeElement]).toEqual([['Taken'], $('input')])
  await fill('input', 'x')
  expect(errors()).toEqual(['Odd'])
})
