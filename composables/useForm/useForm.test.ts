import { flushPromises } from '@vue/test-utils'
import { useField, useForm } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { nextTick, ref, watch } from 'vue'
import { checkbox, numberField, radios } from '../../test/helpers/controls.js'
import { errors, field } from '../../test/helpers/fields.js'
import { $, $$, click, fill, render, sent } from '../../test/helpers/render.js'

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

describe('a rule over two fields', () => {
  const two = (root = '', form = '') =>
    `<Form @form-submit="submitted" ${form}>${field('a', '', '<Input v-model="a" />') + field('b', root)}<button /></Form>`

  test.each([
    ["takes the form's values", () => (value, values) => value !== values.a && 'Differs'],
    ["reads the app's model", (a) => (value) => value !== a.value && 'Differs'],
    ['answers later', () => async (value, values) => value !== values.a && 'Differs'],
  ])('that %s loses its error when the other field is mended', async (_, toCheck) => {
    const [a, submitted] = [ref('x'), vi.fn()]
    await render(two(':validate'), () => ({ a, submitted, validate: toCheck(a) }))
    await click('button')
    expect(errors()).toEqual(['Differs'])
    await fill('[name=a]', '')
    expect(errors()).toEqual([])
    await click('button')
    expect(submitted.mock.lastCall[0]).toEqual({ a: '', b: '' })
  })

  test('runs again for the other field, also if it is wrapped in a function of `...args`', async () => {
    const validate = (...args) => args[0] !== args[1].a && 'Differs'
    await render(two(':validate', 'validation-mode="onChange"'), () => ({
      a: ref('x'),
      submitted() {},
      validate,
    }))
    await fill('[name=b]', 'x')
    expect(errors()).toEqual([])
    await fill('[name=a]', 'y')
    expect(errors()).toEqual(['Differs'])
  })

  test('may write to the values that it is given', async () => {
    const submitted = vi.fn()
    function validate(_, values) {
      values.a = values.a.trim()
      return values.a !== 'x' && 'Differs'
    }
    await render(two(':validate'), () => ({ a: ref(' x '), submitted, validate }))
    await click('button')
    expect(submitted.mock.lastCall[0]).toEqual({ a: ' x ', b: '' })
  })

  test("fails for the user's change of the other field, and waits for a submission after the app's", async () => {
    const a = ref('')
    const validate = (value, values) => value !== values.a && 'Differs'
    await render(two(':validate'), () => ({ a, submitted() {}, validate }))
    await click('button')
    a.value = 'x'
    await flushPromises()
    expect(errors()).toEqual([])
    await click('button')
    await fill('[name=a]', '')
    expect(errors()).toEqual([])
    await fill('[name=a]', 'y')
    expect(errors()).toEqual(['Differs'])
  })

  test('holds nothing back by an old error, while its slow check runs again', async () => {
    const submitted = vi.fn()
    let pass
    const validate = (_, values) =>
      values.a ? new Promise((resolve) => (pass = resolve)) : Promise.resolve('Wrong')
    await render(two(':validate'), () => ({ a: ref(''), submitted, validate }))
    await click('button')
    await fill('[name=a]', 'x')
    await click('button')
    pass()
    await flushPromises()
    expect(submitted.mock.lastCall[0]).toEqual({ a: 'x', b: '' })
  })

  test('is not what a slow check of one value is taken for, so no server is asked at each key elsewhere', async () => {
    const validate = vi.fn(async () => 'Taken')
    await render(two(':validate'), () => ({ a: ref(''), submitted() {}, validate }))
    await click('button')
    await fill('[name=a]', 'x')
    expect([errors(), validate.mock.calls.length]).toEqual([['Taken'], 1])
  })
})

describe('given errors', () => {
  async function start(given) {
    const state = { given: ref(given), a: ref('a'), b: ref('b'), hasRow: ref(true), submitted: vi.fn() }
    await render(
      `<Form :errors="given" @form-submit="submitted">${field('a', '', '<Input v-model="a" />')}
        ${field('b', '', '<Input v-model="b" />') + field('row', 'v-if="hasRow"')}<input name="plain" /><button /></Form>`,
      () => state,
    )
    return state
  }

  test.each([
    ['the user changes another field', () => fill('[name=a]', 'x')],
    ['the user changes an input that is in no field', () => fill('[name=plain]', 'x')],
    ['the app changes another field', ({ a }) => (a.value = 'x')],
    ['another field is removed', ({ hasRow }) => (hasRow.value = false)],
  ])('hold the form back until %s', async (_, change) => {
    const state = await start({ b: 'Wrong' })
    await click('button')
    expect(state.submitted).not.toHaveBeenCalled()
    await change(state)
    await flushPromises()
    await click('button')
    expect(state.submitted).toHaveBeenCalledOnce()
  })

  test('are about what was sent, not about what was typed while they were on their way', async () => {
    const { given, submitted } = await start()
    await click('button')
    await fill('[name=a]', 'x')
    given.value = { b: 'Wrong' }
    await flushPromises()
    await click('button')
    expect(submitted).toHaveBeenCalledTimes(2)
  })

  test('show and take focus when the app empties their field as it gives them', async () => {
    const { given, b } = await start()
    await click('button')
    given.value = { b: 'Wrong' }
    b.value = ''
    await flushPromises()
    expect([errors(), document.activeElement.name]).toEqual([['Wrong'], 'b'])
  })
})

test.each(['onSubmit', 'onBlur', 'onChange'])(
  'in the mode %s, a form that the app empties after sending is clean, until the user acts',
  async (mode) => {
    const text = ref('')
    await render(
      `<Form :validation-mode="mode" @form-submit="text = ''">${field('a', '', '<Input v-model="text" required />')}<button /></Form>`,
      () => ({ mode, text }),
    )
    async function visit(...texts) {
      $('input').focus()
      for (const each of texts) await fill('input', each)
      $('input').blur()
      await flushPromises()
    }
    await visit('a')
    await click('button')
    await visit()
    expect([text.value, errors(), $('input').ariaInvalid]).toEqual(['', [], 'false'])
    await visit('b', '')
    expect(errors()).toHaveLength(1)
  },
)

test('a reset leaves no error on a native checkbox, or on a number that could not be read', async () => {
  await render(
    `<Form validation-mode="onChange">${field('a', '', '<Input type="checkbox" required />') + field('b', '', numberField('required'))}</Form>`,
  )
  await click('[name=a]')
  await fill('.it', 'abc')
  expect(errors()).toHaveLength(1)
  $('form').reset()
  await flushPromises()
  expect(errors()).toEqual([])
})

test("fields that share a name give a list in the page's order, and native radios the checked value", async () => {
  const [isLate, submitted] = [ref(false), vi.fn()]
  const radio = (value, more = '') => field('size', '', `<Input type="radio" value="${value}" ${more} />`)
  await render(
    `<Form @form-submit="submitted">${field('tag', 'v-if="isLate"', '<Input default-value="one" />')}
      ${field('tag', '', '<Input default-value="two" />') + radio('s', 'checked') + radio('m')}<button /></Form>`,
    () => ({ isLate, submitted }),
  )
  isLate.value = true
  await flushPromises()
  await click('button')
  expect(submitted.mock.lastCall[0]).toEqual({ tag: ['one', 'two'], size: 's' })
})

describe('a field that fails a submission', () => {
  test.each(['onSubmit', 'onBlur', 'onChange'])(
    'keeps its error through a visit with no change, in the mode %s',
    async (mode) => {
      await render(
        `<Form :validation-mode="mode">${field('a', '', '<Input required />')}<button /></Form>`,
        () => ({ mode }),
      )
      await click('button')
      $('input').blur()
      await flushPromises()
      expect(errors()).toHaveLength(1)
    },
  )

  test('holds nothing back once it is mended, after its step was left and shown again', async () => {
    const [isShown, submitted] = [ref(true), vi.fn()]
    const step = field('a', 'v-if="isShown"', checkbox('required'))
    await render(`<Form @form-submit="submitted"><KeepAlive>${step}</KeepAlive><button /></Form>`, () => ({
      isShown,
      submitted,
    }))
    await click('button')
    for (const each of [false, true]) {
      isShown.value = each
      await flushPromises()
    }
    await click('.it')
    await click('button')
    expect([errors(), submitted.mock.lastCall[0]]).toEqual([[], { a: true }])
  })

  test('for a number that cannot be read loses that error when the app writes one', async () => {
    const value = ref(null)
    await render(
      `<Form>${field('a', '', numberField('v-model="value"'))}<button id="send" /></Form>`,
      () => ({ value }),
    )
    await fill('.it', 'abc')
    await click('#send')
    expect(errors()).toHaveLength(1)
    value.value = 5
    await flushPromises()
    expect([errors(), $('.it').value]).toEqual([[], '5'])
  })
})

test('a reset from the submit listener gives each control its present default, which may be nothing', async () => {
  const [isOn, submitted] = [ref(false), vi.fn((_, { event }) => event.target.reset())]
  await render(
    `<Form @form-submit="submitted">${field('a', '', checkbox(':default-checked="isOn"'))}
      ${field('b', '', radios('id="radios"'))}<button /></Form>`,
    () => ({ isOn, submitted }),
  )
  await click('#radios .it')
  isOn.value = true
  await flushPromises()
  await click('button')
  await click('button')
  expect([submitted.mock.lastCall[0], sent(), $$('[aria-checked=true]')]).toEqual([
    { a: true, b: null },
    [['a', 'on']],
    [$('[role=checkbox]')],
  ])
})

test('a value that the app writes and submits in one tick shows its error', async () => {
  const value = ref('a')
  await render(
    '<form v-bind="form.getRootProps()"><input v-bind="getControlProps()" /><b>{{ error }}</b></form>',
    () => ({
      form: useForm(),
      ...useField({ value, validate: (text) => text === 'b' && 'Wrong' }),
    }),
  )
  value.value = 'b'
  $('form').requestSubmit()
  await flushPromises()
  expect(errors()).toEqual(['Wrong'])
})

test('in the mode onBlur, a change that a late owner takes after focus has left is checked', async () => {
  const value = ref('a')
  await render(
    field('a', `validation-mode="onBlur" :validate="(value) => value === 'b' && 'Wrong'"`, radios(':value')),
    () => ({ value }),
  )
  $$('.it')[1].focus()
  await click($$('.it')[1])
  document.activeElement.blur()
  await flushPromises()
  value.value = 'b'
  await flushPromises()
  expect(errors()).toEqual(['Wrong'])
})

test('a reset takes the default that the app has saved just before', async () => {
  const saved = ref('old')
  await render(
    `<Form @form-submit="(values, { event }) => ((saved = values.a), event.target.reset())">
      ${field('a', '', '<Input :default-value="saved" />')}<button /></Form>`,
    () => ({ saved }),
  )
  await fill('input', 'new')
  await click('button')
  expect(sent()).toEqual([['a', 'new']])
})

test.each([
  [
    'after rendering',
    (text) => watch(text, () => (text.value = text.value.replace('x', '')), { flush: 'post' }),
  ],
  ['a tick later', (text) => watch(text, () => nextTick(() => (text.value = text.value.toUpperCase())))],
])("a watcher that tidies the user's text %s does not hide its error", async (_, tidy) => {
  const text = ref('')
  await render(
    field('a', `validation-mode="onChange" :validate="() => 'Wrong'"`, '<Input v-model="text" />'),
    () => {
      tidy(text)
      return { text }
    },
  )
  await fill('input', 'ax')
  expect(errors()).toEqual(['Wrong'])
})

test('a slow check runs again only for the values that it has read, and its error holds the form back till then', async () => {
  const submitted = vi.fn()
  const validate = vi.fn(async (_, { team }) => !team && 'Taken')
  await render(
    `<Form @form-submit="submitted">${field('team') + field('note') + field('user', ':validate')}<button /></Form>`,
    () => ({ submitted, validate }),
  )
  await click('button')
  submitted.mockClear()
  await fill('[name=note]', 'x')
  expect(validate).toHaveBeenCalledOnce()
  await click('button')
  expect(submitted).not.toHaveBeenCalled()
  await fill('[name=team]', 'x')
  expect(errors()).toEqual([])
})

test('an error that the app gives for a changed field holds the form back, also after a submission', async () => {
  const [given, submitted] = [ref(), vi.fn()]
  await render(`<Form :errors="given" @form-submit="submitted">${field('a')}<button /></Form>`, () => ({
    given,
    submitted,
  }))
  await click('button')
  await fill('input', 'x')
  given.value = { a: 'Taken' }
  await flushPromises()
  await click('button')
  expect(submitted).toHaveBeenCalledOnce()
})
