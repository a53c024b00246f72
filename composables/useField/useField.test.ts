import { flushPromises } from '@vue/test-utils'
import { useField } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, $$, click, fill, render } from '../../test/helpers/render.js'

const textsOf = (name) =>
  ($('input').getAttribute(name)?.split(' ') ?? []).map((id) => document.getElementById(id).textContent)
const flags = () => Object.keys($('#field').dataset).sort()
const error = () => $('#error')?.textContent

const start = (root, bindings, control = '') =>
  render(
    `<Form @submit.prevent><FieldRoot id="field" name="it" ${root}><FieldControl ${control} /><FieldError id="error" /></FieldRoot><button /></Form>`,
    () => ({ ...bindings }),
  )

async function visit(text) {
  $('input').focus()
  if (text !== undefined) await fill('input', text)
  $('input').blur()
  await flushPromises()
}

test('it needs none of our components, and leaves alone those that are not its control', async () => {
  const value = ref('')
  let field
  await render(
    `<p v-bind="getRootProps()"><label v-bind="getLabelProps()">Name</label><input v-bind="getControlProps()" />
      <i v-bind="getDescriptionProps()">Help</i><b v-if="error" v-bind="getErrorProps()">{{ error }}</b></p><CheckboxRoot />`,
    () =>
      (field = useField({
        name: 'it',
        value,
        validationMode: 'onChange',
        validate: (text) => `Not ${text}`,
      })),
  )
  await fill('input', 'x')
  expect([value.value, field.valid.value, field.dirty.value, field.validity.value.customError]).toEqual([
    'x',
    false,
    true,
    true,
  ])
  expect([$('label').control, textsOf('aria-describedby')]).toEqual([$('input'), ['Help', 'Not x']])
  expect($$('input').map(({ name }) => name)).toEqual(['it', ''])
})

test('with no control of its own, it is the field of the one below', async () => {
  await render('<label v-bind="getLabelProps()" /><CheckboxRoot />', () => useField({ name: 'it' }))
  expect([$('label').control, $('input').name]).toEqual([$('input'), 'it'])
})

test("its links follow the parts that are there, their ids, and the user's own", async () => {
  const more = ref(true)
  await render(
    `<p id="outside">Outside</p><FieldRoot><FieldLabel v-if="more">Name</FieldLabel>
      <FieldControl :id="more ? 'a' : 'b'" aria-describedby="outside" /><FieldDescription v-if="more">One</FieldDescription>
      <FieldDescription>Two</FieldDescription><FieldLabel id="own">Own</FieldLabel></FieldRoot>`,
    () => ({ more }),
  )
  expect([textsOf('aria-labelledby'), textsOf('aria-describedby')]).toEqual([
    ['Name', 'Own'],
    ['Outside', 'One', 'Two'],
  ])
  more.value = false
  await flushPromises()
  expect([textsOf('aria-labelledby'), textsOf('aria-describedby'), $('label').htmlFor]).toEqual([
    ['Own'],
    ['Outside', 'Two'],
    'b',
  ])
})

describe('when it is checked', () => {
  const validate = (value) => value.length < 3 && 'Short'

  test('onSubmit: not before, and at each change after', async () => {
    await start(':validate', { validate })
    await visit('a')
    expect(flags()).toEqual(['dirty', 'filled', 'touched'])
    await click('button')
    expect(error()).toBe('Short')
    await fill('input', 'abc')
    expect([error(), flags()]).toEqual([undefined, expect.arrayContaining(['valid'])])
    await fill('input', 'ab')
    expect(error()).toBe('Short')
  })

  test('onBlur: on leaving, and a change takes the error away until then', async () => {
    await start(':validate validation-mode="onBlur"', { validate })
    await visit('a')
    expect(error()).toBe('Short')
    await fill('input', 'ab')
    expect([error(), $('input').validity.valid]).toEqual([undefined, true])
  })

  test('onBlur: a required field is not missing for being passed through', async () => {
    await start('validation-mode="onBlur"', {}, 'required')
    await visit()
    expect(flags()).toEqual(['touched'])
    await visit('a')
    await visit('')
    expect(flags()).toEqual(['invalid', 'touched'])
  })

  test('onBlur: the value that the owner has made of it is what is checked', async () => {
    const validate = vi.fn()
    await start(
      ':validate validation-mode="onBlur"',
      { validate, text: ref('') },
      'v-model="text" @blur="text = text.trim()"',
    )
    await visit(' a ')
    expect([validate.mock.calls, flags()]).toEqual([[['a', { it: 'a' }]], expect.arrayContaining(['valid'])])
  })

  test('onChange: once for a burst of keys, and at once for a submission', async () => {
    const validate = vi.fn()
    await start(':validate validation-mode="onChange" :validation-debounce-time="100"', { validate })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    for (const text of ['a', 'ab']) await fill('input', text)
    vi.advanceTimersByTime(100)
    await fill('input', 'abc')
    await click('button')
    vi.advanceTimersByTime(100)
    expect(validate.mock.calls.map(([value]) => value)).toEqual(['ab', 'abc'])
  })
})

describe('a slow check', () => {
  async function startSlow(root) {
    const answers = {}
    await start(`:validate ${root}`, {
      validate: (value) => new Promise((resolve) => (answers[value] = resolve)),
    })
    return (value, verdict) => (answers[value](verdict), flushPromises())
  }

  test('of an old value is ignored', async () => {
    const answer = await startSlow('validation-mode="onChange"')
    for (const text of ['old', 'new']) await fill('input', text)
    await answer('new', null)
    await answer('old', 'Taken')
    expect([error(), $('input').validity.valid]).toEqual([undefined, true])
  })

  test('holds the form back once it has failed this value, and not for another', async () => {
    const answer = await startSlow('validation-mode="onChange"')
    const submitted = vi.fn()
    $('form').addEventListener('submit', submitted)
    await fill('input', 'a')
    await answer('a', ['One', 'Two'])
    await click('button')
    expect([$$('#error li').length, submitted.mock.calls.length]).toEqual([2, 0])
    await fill('input', 'b')
    await click('button')
    await answer('b', null)
    expect(submitted).toHaveBeenCalledOnce()
  })

  test("that rejects goes to the app's error handler", async () => {
    const errorHandler = vi.fn()
    await render(
      `<FieldRoot validation-mode="onChange" :validate><Input /></FieldRoot>`,
      () => ({ validate: () => Promise.reject('Offline') }),
      { config: { errorHandler } },
    )
    await fill('input', 'a')
    expect(errorHandler.mock.calls[0][0]).toBe('Offline')
  })
})

test('a number and its digits are one value, and one that is set by code counts', async () => {
  const value = ref(5)
  await start('', { value }, 'v-model="value"')
  for (const text of ['51', '5']) await fill('input', text)
  expect(flags()).toEqual(['filled'])
  value.value = ''
  await flushPromises()
  expect(flags()).toEqual(['dirty'])
})

test('errors show by their kind, and FieldValidity has it all', async () => {
  const field = ref()
  await render(
    `<FieldRoot ref="field"><Input type="email" required default-value="a@b.c" />
      <FieldError v-for="match in ['valueMissing', 'typeMismatch', true]" as="b" :match>{{ match }}</FieldError>
      <FieldValidity v-slot="{ validity, value, initialValue, errors }"><i>{{ [validity.valid, value, initialValue, errors.length].join() }}</i></FieldValidity>
    </FieldRoot>`,
    () => ({ field }),
  )
  await fill('input', 'x')
  field.value.validate()
  await flushPromises()
  expect($$('b, i').map(({ textContent }) => textContent)).toEqual([
    'typeMismatch',
    'true',
    'false,x,a@b.c,1',
  ])
})

test('another library can say that it is invalid, dirty and touched', async () => {
  await start('invalid dirty touched')
  expect([flags(), $('input').ariaInvalid]).toEqual([['dirty', 'invalid', 'touched'], 'true'])
})

test('a message stays text', async () => {
  await start(`:validate="() => '<b>x</b>'"`)
  await click('button')
  expect([error(), $('b')]).toEqual(['<b>x</b>', null])
})
