import { flushPromises } from '@vue/test-utils'
import { useField, useForm } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { errors, field, slowCheck } from '../../test/helpers/fields.js'
import { $, click, fill, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

describe('a submission that waits for `validate`', () => {
  const CONTENT = `${field('a', ':validate="check"', '<Input v-model="a" />') + field('b')}<button name="go" />`

  async function start({ content = CONTENT, form = '', state, options } = {}) {
    const all = {
      ...slowCheck(),
      a: ref('a'),
      isShown: ref(true),
      submitted: vi.fn(),
      heard: vi.fn(),
      refused: vi.fn(),
      ...state,
    }
    await render(
      `<Form v-if="isShown" v-slot="{ validating }" ${form} @submit="heard" @form-submit="submitted" @form-invalid="refused">${content}</Form>`,
      () => all,
      options,
    )
    return { ...all, sent: () => all.submitted.mock.calls.map(([values]) => values) }
  }

  test('is sent once, with its button, and asks once', async () => {
    const { check, answer, sent, heard } = await start({ form: 'validation-mode="onChange"' })
    await fill('[name=a]', 'x')
    await click('button')
    await click('button')
    expect([sent(), heard.mock.calls]).toEqual([[], []])
    await answer()
    expect([sent(), check.mock.calls.length]).toEqual([[{ a: 'x', b: '' }], 1])
    expect(heard.mock.calls.map(([{ submitter }]) => submitter.name)).toEqual(['go'])
  })

  test('is refused if the check fails', async () => {
    const { answer, sent, refused } = await start()
    await click('button')
    expect(refused).not.toHaveBeenCalled()
    await answer('Taken')
    expect([sent(), errors(), document.activeElement.name]).toEqual([[], ['Taken'], 'a'])
    expect(refused.mock.calls.map(([errors]) => errors)).toEqual([{ a: ['Taken'] }])
  })

  test('waits for every field', async () => {
    const other = slowCheck()
    const content = CONTENT + field('c', ':validate="other.check"')
    const { answer, sent } = await start({ content, state: { other } })
    await click('button')
    await answer()
    expect(sent()).toEqual([])
    await other.answer()
    expect(sent()).toHaveLength(1)
  })

  test('is refused at once if another field is invalid', async () => {
    const { answer, sent, refused } = await start({ content: CONTENT + field('c', '', '<Input required />') })
    await click('button')
    expect(document.activeElement.name).toBe('c')
    await answer()
    expect([sent(), refused.mock.calls.length]).toEqual([[], 1])
  })

  test.each([
    ['the user edits the field', () => fill('[name=a]', 'x')],
    ['the user edits another field', () => fill('[name=b]', 'x')],
    ['the form is reset', () => $('form').reset()],
    ['the form is unmounted', ({ isShown }) => (isShown.value = false)],
  ])('is dropped if %s', async (_, change) => {
    const all = await start()
    await click('button')
    await change(all)
    await flushPromises()
    await all.answer()
    await all.answer()
    expect([all.sent(), $('[data-validating]')]).toEqual([[], null])
  })

  test('gives way to a button with `formnovalidate`', async () => {
    const { answer, sent } = await start({ content: `${CONTENT}<button id="draft" formnovalidate />` })
    await click('button')
    await click('#draft')
    await answer()
    expect(sent()).toHaveLength(1)
  })

  test('checks and sends a value that the app sets meanwhile', async () => {
    const { a, check, answer, sent } = await start({ form: 'validation-mode="onBlur"' })
    await click('button')
    a.value = 'x'
    await flushPromises()
    expect([check.mock.lastCall[0], sent()]).toEqual(['x', []])
    await answer()
    expect(sent()).toEqual([{ a: 'x', b: '' }])
  })

  test('sends text that a late model takes only after the submission', async () => {
    const content = `${field('a', ':validate="check"', '<Input :value="a" />')}<button />`
    const { a, answer, sent } = await start({ content })
    await fill('input', 'ab')
    await click('button')
    a.value = 'ab'
    await flushPromises()
    await answer()
    await answer()
    expect(sent()).toEqual([{ a: 'ab' }])
  })

  test('is sent if the edit and the submission are in one tick', async () => {
    const { answer, sent } = await start()
    void fill('[name=a]', 'x')
    await click('button')
    // The model had not reached the input yet, so the form starts again with the new value.
    await answer()
    await answer()
    expect(sent()).toEqual([{ a: 'x', b: '' }])
  })

  test.each([
    ['its button', CONTENT.replace('<button', '<button :disabled="validating"')],
    ['all its controls', `<fieldset :disabled="validating">${CONTENT}</fieldset>`],
    ['its fields', `<FieldsetRoot :disabled="validating">${CONTENT}</FieldsetRoot>`],
    ['its button by replacing it', CONTENT.replace('<button', '<button v-if="!validating"')],
  ])('is sent whole if the app disables %s meanwhile', async (_, content) => {
    const validate = vi.fn(async (value) => ({ value }))
    const state = { schema: { '~standard': { validate } } }
    const { answer, sent } = await start({ content, form: ':schema', state })
    await click('button')
    await answer()
    expect([sent(), validate.mock.calls.length]).toEqual([[{ a: 'a', b: '' }], 1])
  })

  test("is dropped if the check rejects, which goes to the app's error handler, and can be tried again", async () => {
    const errorHandler = vi.fn()
    const { fail, answer, sent } = await start({ options: { config: { errorHandler } } })
    await click('button')
    await fail('Offline')
    expect([sent(), $('[data-validating]'), errorHandler.mock.lastCall[0]]).toEqual([[], null, 'Offline'])
    await click('button')
    await answer()
    expect(sent()).toHaveLength(1)
  })
})

test('`validating` is true on a form and on the field that waits', async () => {
  const { check, answer } = slowCheck()
  await render(
    `<Form v-slot="form" validation-mode="onChange"><p>{{ form.validating }}</p>
      <FieldRoot v-for="validate in [check, undefined]" v-slot="{ validating }" :validate><Input />{{ validating }}</FieldRoot></Form>`,
    () => ({ check }),
  )
  const shown = () => [$('form').textContent, document.querySelectorAll('[data-validating]').length]
  await fill('input', 'a')
  expect(shown()).toEqual(['truetruefalse', 2])
  await answer()
  expect(shown()).toEqual(['falsefalsefalse', 0])
})

test('useForm and useField return `validating`', async () => {
  const { check, answer } = slowCheck()
  let form, own
  await render('<form v-bind="form.getRootProps()"><input v-bind="own.getControlProps()" /></form>', () => ({
    form: (form = useForm()),
    own: (own = useField({ validate: check })),
  }))
  own.validate()
  expect([form.validating.value, own.validating.value]).toEqual([true, true])
  await answer()
  expect([form.validating.value, own.validating.value]).toEqual([false, false])
})

describe('`form-invalid`', () => {
  test("has every blocking error by name, in the page's order", async () => {
    const [refused, isLate, given] = [vi.fn(), ref(false), ref()]
    await render(
      `<Form :errors="given" @form-invalid="refused">${field('late', `v-if="isLate" :validate="() => ['One', 'Two']"`)}
        ${field('fine') + field('given') + field('marked', 'invalid')}<input name="plain" required /><button /></Form>`,
      () => ({ refused, isLate, given }),
    )
    isLate.value = true
    await flushPromises()
    given.value = { given: 'Taken' }
    await flushPromises()
    await click('button')
    expect(Object.entries(refused.mock.lastCall[0])).toEqual([
      ['late', ['One', 'Two']],
      ['given', ['Taken']],
      ['marked', []],
      ['plain', [$('[name=plain]').validationMessage]],
    ])
    expect(refused.mock.lastCall[1].event.type).toBe('submit')
  })

  test('is named in a warning if the only invalid field is hidden', async () => {
    await render(`<Form><div style="display: none">${field('a', 'invalid')}</div><button /></Form>`)
    await click('button')
    expect(takeWarnings()).toEqual([expect.stringMatching(/hidden field "a".*`@form-invalid`/)])
  })
})
