import { flushPromises } from '@vue/test-utils'
import { type } from 'arktype'
import { useField, useForm } from 'plinth-vue'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { ref, shallowRef } from 'vue'
import * as z from 'zod'
import { checkboxes, numberField, select } from '../../test/helpers/controls.js'
import { errors, errorsByName, field, slowCheck } from '../../test/helpers/fields.js'
import { $, $$, click, fill, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const named = (name) => $$('input').find((input) => input.name === name)
const formErrors = () => $$('i').map(({ textContent }) => textContent)
const submit = () => click('#send')

async function start(schema, content, { form = '', state = {}, options } = {}) {
  const [submitted, refused] = [vi.fn(), vi.fn()]
  await render(
    `<Form v-slot="{ formErrors }" :schema ${form} @form-submit="submitted" @form-invalid="refused">
      ${content}<i v-for="each in formErrors">{{ each }}</i><button id="send" /></Form>`,
    () => ({ schema, submitted, refused, ...state }),
    options,
  )
  return { submitted, refused, sent: () => submitted.mock.calls.map(([values]) => values) }
}

async function leave(name) {
  named(name).focus()
  named(name).blur()
  await flushPromises()
}

const isSame = ({ password, again }) => password === again

const LIBRARIES = {
  Zod: {
    address: z.object({ address: z.object({ city: z.string().min(1, 'City?'), floor: z.number() }) }),
    guests: z.object({ guests: z.array(z.object({ name: z.string().min(1, 'Name?') })).min(2, 'Two!') }),
    passwords: z
      .object({ password: z.string(), again: z.string() })
      .refine(isSame, { path: ['again'], error: 'Differs' }),
    whole: z.object({ password: z.string(), again: z.string() }).refine(isSame, 'Differs'),
    transform: z.object({ age: z.string().transform(Number) }),
    tags: z.object({ tags: z.array(z.string().refine((tag) => tag !== 'b', 'Not b')) }),
  },
  Valibot: {
    address: v.object({
      address: v.object({ city: v.pipe(v.string(), v.nonEmpty('City?')), floor: v.number() }),
    }),
    guests: v.object({
      guests: v.pipe(
        v.array(v.object({ name: v.pipe(v.string(), v.nonEmpty('Name?')) })),
        v.minLength(2, 'Two!'),
      ),
    }),
    passwords: v.pipe(
      v.object({ password: v.string(), again: v.string() }),
      v.forward(v.check(isSame, 'Differs'), ['again']),
    ),
    whole: v.pipe(v.object({ password: v.string(), again: v.string() }), v.check(isSame, 'Differs')),
    transform: v.object({ age: v.pipe(v.string(), v.transform(Number)) }),
    tags: v.object({ tags: v.array(v.pipe(v.string(), v.notValue('b', 'Not b'))) }),
  },
  ArkType: (() => {
    const rule = (base, test, message, path) =>
      type(base).narrow((value, context) => test(value) || context.reject({ message, ...(path && { path }) }))
    const text = (message) => rule('string', (value) => !!value, message)
    const passwords = { password: 'string', again: 'string' }
    return {
      address: type({ address: { city: text('City?'), floor: 'number' } }),
      guests: type({
        guests: rule(type({ name: text('Name?') }).array(), ({ length }) => length > 1, 'Two!'),
      }),
      passwords: rule(passwords, isSame, 'Differs', ['again']),
      whole: rule(passwords, isSame, 'Differs'),
      transform: type({ age: 'string.numeric.parse' }),
      tags: type({ tags: rule('string', (tag) => tag !== 'b', 'Not b').array() }),
    }
  })(),
}

const rows = (
  key,
) => `<FieldRoot v-for="(row, index) in rows" :key="${key}" :name="'guests[' + index + '].name'">
  <Input v-model="row.name" /><FieldError as="b" /></FieldRoot>`
const guests = (...names) => ref(names.map((name, id) => ({ id, name })))

describe.each(Object.entries(LIBRARIES))('with %s', (_, schemas) => {
  test('an issue in a nested object goes to its field, which takes focus', async () => {
    const content = field('address.floor', '', numberField(':default-value="3"')) + field('address.city')
    const { sent, refused } = await start(schemas.address, content)
    await submit()
    expect([errorsByName(), document.activeElement.name]).toEqual([
      { 'address.city': 'City?' },
      'address.city',
    ])
    expect([named('address.city').ariaInvalid, refused.mock.lastCall[0]]).toEqual([
      'true',
      { 'address.city': ['City?'] },
    ])
    await fill(named('address.city'), 'Bonn')
    expect(errors()).toEqual([])
    await submit()
    expect(sent()).toEqual([{ address: { city: 'Bonn', floor: 3 } }])
  })

  test('an error stays with its row when rows are moved, removed and added', async () => {
    const state = { rows: guests('Ada', '', 'Grace') }
    const { sent } = await start(schemas.guests, rows('row.id'), { state })
    const change = (edit) => (edit(state.rows.value), flushPromises())
    await submit()
    expect(errorsByName()).toEqual({ 'guests[1].name': 'Name?' })
    await change((list) => list.push(list.shift()))
    expect(errorsByName()).toEqual({ 'guests[0].name': 'Name?' })
    await change((list) => list.unshift({ id: 9, name: '' }))
    expect(errorsByName()).toEqual({ 'guests[1].name': 'Name?' })
    await change((list) => list.splice(1, 1))
    expect(errors()).toEqual([])
    await submit()
    expect(errorsByName()).toEqual({ 'guests[0].name': 'Name?' })
    await fill(named('guests[0].name'), 'Alan')
    await submit()
    expect(sent()).toEqual([{ guests: [{ name: 'Alan' }, { name: 'Grace' }, { name: 'Ada' }] }])
  })

  test('with indexes as keys, a removed row leaves no error on the next', async () => {
    const state = { rows: guests('', 'Ada', 'Grace') }
    await start(schemas.guests, rows('index'), { state })
    await submit()
    state.rows.value.shift()
    await flushPromises()
    expect(errors()).toEqual([])
  })

  test("mending one row keeps the others' errors", async () => {
    await start(schemas.guests, rows('row.id'), { state: { rows: guests('', '') } })
    await submit()
    await fill(named('guests[0].name'), 'Ada')
    expect(errorsByName()).toEqual({ 'guests[1].name': 'Name?' })
  })

  test('an issue about a whole array is a form error, until a row is added', async () => {
    const state = { rows: guests('Ada') }
    const { sent, refused } = await start(schemas.guests, rows('row.id'), { state })
    expect(formErrors()).toEqual([])
    await submit()
    expect([formErrors(), sent()]).toEqual([['Two!'], []])
    expect(refused.mock.lastCall).toEqual([{}, expect.objectContaining({ formErrors: ['Two!'] })])
    state.rows.value.push({ id: 1, name: 'Grace' })
    await flushPromises()
    expect(formErrors()).toEqual([])
  })

  test('a rule over two fields follows both', async () => {
    await start(schemas.passwords, field('password') + field('again'))
    await fill(named('password'), 'a')
    expect(errors()).toEqual([])
    await submit()
    expect(errorsByName()).toEqual({ again: 'Differs' })
    await fill(named('password'), '')
    expect(errors()).toEqual([])
    await fill(named('password'), 'b')
    expect(errorsByName()).toEqual({ again: 'Differs' })
  })

  test('an issue with no path blocks the form', async () => {
    const { sent } = await start(schemas.whole, field('password') + field('again'))
    await fill(named('password'), 'a')
    await submit()
    expect([formErrors(), errors(), sent()]).toEqual([['Differs'], [], []])
  })

  test('the listener gets the output, and the input keeps its text', async () => {
    const { sent } = await start(schemas.transform, field('age', '', '<Input default-value="42" />'))
    await submit()
    expect([sent(), named('age').value]).toEqual([[{ age: 42 }], '42'])
  })

  test("an issue inside a field's value goes to that field", async () => {
    await start(schemas.tags, field('tags', '', checkboxes(`:default-value="['a', 'b']"`)))
    await submit()
    expect([errors(), formErrors()]).toEqual([['Not b'], []])
  })

  test('among fields that share a name, an issue goes to the one at its index', async () => {
    await start(
      schemas.tags,
      ['a', 'b'].map((tag) => field('tags', '', `<Input default-value="${tag}" />`)).join(''),
    )
    await submit()
    expect($$('input').map(({ ariaInvalid }) => ariaInvalid)).toEqual([null, 'true'])
  })

  test.each([
    ['a value', (schema) => schema],
    ['a deep ref', ref],
    ['a getter', (schema) => () => schema],
  ])('useForm takes the schema as %s', async (_, wrap) => {
    const onFormSubmit = vi.fn()
    await render(
      '<form v-bind="form.getRootProps()"><input v-bind="age.getControlProps()" /><button /></form>',
      () => ({
        form: useForm({ schema: wrap(schemas.transform), onFormSubmit }),
        age: useField({ name: 'age', defaultValue: '7' }),
      }),
    )
    await click('button')
    expect(onFormSubmit.mock.lastCall[0]).toEqual({ age: 7 })
  })
})

// ArkType has no asynchronous rules.
describe.each([
  [
    'Zod',
    (isFree) =>
      z.object({
        user: z
          .string()
          .refine(isFree, 'Taken')
          .transform((user) => `@${user}`),
        note: z.string(),
      }),
  ],
  [
    'Valibot',
    (isFree) =>
      v.objectAsync({
        user: v.pipeAsync(
          v.string(),
          v.checkAsync(isFree, 'Taken'),
          v.transform((user) => `@${user}`),
        ),
        note: v.string(),
      }),
  ],
])('an asynchronous rule of %s', (_, schemaWith) => {
  async function startSlow(form, root = '') {
    const slow = slowCheck()
    return {
      ...slow,
      ...(await start(schemaWith(slow.check), field('user', root) + field('note'), { form })),
    }
  }
  const validating = () =>
    $$('[data-validating]').map((each) => each.querySelector('input').name + ':' + each.localName)

  test('is awaited, and the form is sent once', async () => {
    const { answer, sent } = await startSlow()
    await fill(named('user'), 'ada')
    await submit()
    await submit()
    expect([sent(), validating()]).toEqual([[], ['user:form', 'user:div', 'note:div']])
    await answer(true)
    expect([sent(), validating()]).toEqual([[{ user: '@ada', note: '' }], []])
  })

  test('that fails shows its error and takes focus, and is asked again by the next submission', async () => {
    const { answer, sent, refused } = await startSlow()
    await submit()
    await answer(false)
    expect([errorsByName(), document.activeElement.name, sent()]).toEqual([{ user: 'Taken' }, 'user', []])
    await submit()
    await answer(true)
    expect([errors(), sent().length, refused.mock.calls.length]).toEqual([[], 1, 1])
  })

  test('marks only the edited field, and its answer for old text is ignored', async () => {
    const answers = {}
    const schema = schemaWith((user) => new Promise((resolve) => (answers[user] = resolve)))
    await start(schema, field('user') + field('note'), { form: 'validation-mode="onChange"' })
    for (const text of ['old', 'new']) await fill(named('user'), text)
    expect(validating()).toEqual(['user:form', 'user:div'])
    answers.new(true)
    await flushPromises()
    answers.old(false)
    await flushPromises()
    expect([errors(), validating()]).toEqual([[], []])
  })

  test('is not run for each key in the mode onBlur', async () => {
    const { check, answer } = await startSlow('validation-mode="onBlur"')
    await fill(named('user'), 'ada')
    await leave('user')
    await answer(false)
    check.mockClear()
    await fill(named('note'), 'a')
    await fill(named('user'), 'grace')
    expect([check.mock.calls, errors()]).toEqual([[], []])
  })

  test('waits for the pause of a debounced field', async () => {
    const { check } = await startSlow('validation-mode="onChange"', ':validation-debounce-time="100"')
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    for (const texts of [
      ['a', 'ad'],
      ['ada', 'adam'],
    ]) {
      check.mockClear()
      for (const text of texts) await fill(named('user'), text)
      await vi.advanceTimersByTimeAsync(100)
      expect(new Set(check.mock.calls.map(([user]) => user))).toEqual(new Set([texts[1]]))
    }
  })

  test('is dropped by a reset', async () => {
    const { answer, sent } = await startSlow()
    await submit()
    $('form').reset()
    await flushPromises()
    await answer(false)
    expect([errors(), sent(), validating()]).toEqual([[], [], []])
  })
})

describe('a schema', () => {
  const both = z.object({ a: z.string().min(2, 'A?'), b: z.string().min(2, 'B?') })
  const fields = field('a') + field('b')

  test('in the mode onBlur shows the error of a field that was edited and left, and no other', async () => {
    await start(both, fields, { form: 'validation-mode="onBlur"' })
    await leave('b')
    await fill(named('a'), 'x')
    expect(errors()).toEqual([])
    await leave('a')
    expect(errors()).toEqual(['A?'])
    await fill(named('a'), 'y')
    expect(errors()).toEqual([])
  })

  test('in the mode onChange shows the error of the edited field alone', async () => {
    await start(both, fields, { form: 'validation-mode="onChange"' })
    await fill(named('b'), 'x')
    expect(errors()).toEqual(['B?'])
    await fill(named('b'), 'xy')
    expect([errors(), $$('div[data-valid]').length]).toEqual([[], 1])
  })

  test('runs once for a submission and once for a key, however many fields there are', async () => {
    const validate = vi.fn((value) => ({ value }))
    await start(
      { '~standard': { validate } },
      Array.from({ length: 30 }, (_, index) => field(`f${index}`)).join(''),
    )
    expect(validate).not.toHaveBeenCalled()
    await submit()
    expect(validate).toHaveBeenCalledTimes(1)
    await fill(named('f3'), 'x')
    expect(validate).toHaveBeenCalledTimes(2)
  })

  test("comes after the browser's constraints and the field's own check", async () => {
    await start(both, field('a', '', '<Input required />') + field('b', `:validate="() => 'Own'"`))
    await submit()
    expect(errors()).toEqual([named('a').validationMessage, 'Own'])
  })

  test('shows nothing when the app empties the form after sending it', async () => {
    const text = ref('ok')
    const schema = z.object({ a: z.string().min(2, 'A?') }).refine(({ a }) => a, 'Empty')
    const { sent } = await start(schema, field('a', '', '<Input v-model="text" />'), { state: { text } })
    await submit()
    text.value = ''
    await flushPromises()
    expect([sent().length, errors(), formErrors()]).toEqual([1, [], []])
  })

  test('loses its errors in a reset', async () => {
    await start(both.extend({ c: z.string('C?') }), fields)
    await submit()
    expect([errors(), formErrors()]).toEqual([['A?', 'B?'], ['C?']])
    $('form').reset()
    await flushPromises()
    expect([errors(), formErrors()]).toEqual([[], []])
  })

  test('gives the issue of a disabled field to the form, until the field is enabled', async () => {
    const isOff = ref(true)
    const schema = z.object({ a: z.string('A?') })
    await start(schema, field('a', ':disabled="isOff"'), { state: { isOff } })
    await submit()
    expect(formErrors()).toEqual(['A?'])
    isOff.value = false
    await flushPromises()
    expect(formErrors()).toEqual([])
  })

  test('may be replaced or removed while its errors show', async () => {
    const schema = shallowRef(both)
    const { sent } = await start(schema, fields)
    await submit()
    schema.value = z.object({ a: z.string().min(2, 'Ah?') })
    await flushPromises()
    expect(errors()).toEqual(['Ah?'])
    schema.value = undefined
    await flushPromises()
    await submit()
    expect([errors(), sent()]).toEqual([[], [{ a: '', b: '' }]])
  })

  test('runs again when the locale changes, so that its messages can follow', async () => {
    const locale = ref('en')
    const schema = z.object({ a: z.string().min(1, { error: () => locale.value }) })
    await render(
      `<ConfigProvider :locale><Form :schema>${field('a')}<button id="send" /></Form></ConfigProvider>`,
      () => ({ locale, schema }),
    )
    await submit()
    locale.value = 'de'
    await flushPromises()
    expect(errors()).toEqual(['de'])
  })

  test('is run by `validate` on the ref, for one field or all', async () => {
    const form = ref()
    await start(both.extend({ c: z.string('C?') }), fields, { form: 'ref="form"', state: { form } })
    form.value.validate('b')
    await flushPromises()
    expect([errors(), formErrors()]).toEqual([['B?'], []])
    form.value.validate()
    await flushPromises()
    expect([errors(), formErrors()]).toEqual([['A?', 'B?'], ['C?']])
  })

  test('is skipped by a button with `formnovalidate`', async () => {
    const { sent } = await start(both, `${field('a.b')}<button id="draft" formnovalidate />`)
    await click('#draft')
    expect(sent()).toEqual([{ a: { b: '' } }])
  })

  test('gets the text of `item-to-string-value`', async () => {
    const control = select(`default-value="Apple" :item-to-string-value="(it) => it.toLowerCase()"`)
    const { sent } = await start(z.object({ fruit: z.literal('apple') }), field('fruit', '', control))
    await submit()
    expect(sent()).toEqual([{ fruit: 'apple' }])
  })

  test.each([
    ['throws', { '~standard': { validate: () => JSON.parse('{') } }, /JSON/],
    ['rejects', { '~standard': { validate: () => Promise.reject(new Error('Offline')) } }, /Offline/],
    ['is not one', { a: z.string() }, /`schema` of <Form> must be a Standard Schema/],
  ])("that %s blocks the form, and goes to the app's error handler", async (_, schema, message) => {
    const errorHandler = vi.fn()
    const { sent } = await start(schema, fields, { options: { config: { errorHandler } } })
    await submit()
    expect([sent(), $('[data-validating]')]).toEqual([[], null])
    expect(errorHandler.mock.calls.map(([error]) => error.message)).toEqual([expect.stringMatching(message)])
  })

  test('warns if it blocks the form with an issue that nothing shows', async () => {
    await render(`<Form :schema>${field('a')}<button id="send" /></Form>`, () => ({
      schema: z.object({ b: z.string('B?') }),
    }))
    await submit()
    expect(takeWarnings()).toEqual([expect.stringMatching(/names no enabled field: "B\?".*`formErrors`/)])
  })
})
