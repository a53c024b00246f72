import { flushPromises } from '@vue/test-utils'
import { useField, useFieldControl } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { createSSRApp, ref, useTemplateRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import * as z from 'zod'
import { errors, field } from '../../test/helpers/fields.js'
import { $, $$, click, fill, parts, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

/** Stands for another library's control. It has no native input. */
const Stars = {
  props: ['modelValue', 'disabled'],
  template: `<div role="radiogroup"><span v-for="n in 3" class="star" tabindex="0" @click="$emit('update:modelValue', n)" /></div>`,
}

async function start({
  root = '',
  form = '',
  parameters,
  state,
  control = '<Stars v-model="value" v-bind="getControlProps()" />',
} = {}) {
  const [value, submitted] = [ref(0), vi.fn()]
  const Rating = {
    components: { Stars },
    template: control,
    setup: () => ({ value, ...useFieldControl({ value, ...parameters?.() }) }),
  }
  const content = '<FieldLabel>Rating</FieldLabel><Rating /><FieldDescription>Hint</FieldDescription>'
  await render(
    `<Form ${form} @form-submit="submitted">${field('rating', root, content)}<button /></Form>`,
    () => ({ submitted, atLeastTwo: (stars) => stars < 2 && 'Too few', ...state }),
    { components: { Rating } },
  )
  return { value, sent: () => submitted.mock.calls.map(([values]) => values) }
}

const textsOf = (attribute) =>
  $('[role=radiogroup]')
    .getAttribute(attribute)
    .split(' ')
    .map((id) => document.getElementById(id).textContent)

test.each([
  ['`validate`', { root: ':validate="atLeastTwo"' }],
  ['a schema', { form: ':schema', state: { schema: z.object({ rating: z.number().min(2, 'Too few') }) } }],
])('the control is labelled, focused, submitted and checked by %s', async (_, options) => {
  const { sent } = await start(options)
  await click('button')
  expect([sent(), document.activeElement, $('[role=radiogroup]').ariaInvalid]).toEqual([
    [],
    $('.star'),
    'true',
  ])
  expect([textsOf('aria-labelledby'), textsOf('aria-describedby')]).toEqual([['Rating'], ['Hint', 'Too few']])
  await click($$('.star')[2])
  expect(errors()).toEqual([])
  await click('button')
  expect(sent()).toEqual([{ rating: 3 }])
})

test("the user's change shows an error, and the app's does not", async () => {
  const { value } = await start({ root: ':validate="atLeastTwo" validation-mode="onChange"' })
  value.value = -1
  await flushPromises()
  expect(errors()).toEqual([])
  await click('.star')
  expect(errors()).toEqual(['Too few'])
  await click($$('.star')[1])
  await click('button')
  value.value = 0
  await flushPromises()
  expect(errors()).toEqual([])
})

test('a click on the label focuses it, and leaving it makes the field touched and validated', async () => {
  await start({ root: ':validate="atLeastTwo" validation-mode="onBlur"' })
  await click('label')
  expect([document.activeElement, $('label').dataset.focused]).toEqual([$('.star'), ''])
  $('button').focus()
  await flushPromises()
  expect([errors(), $('label').dataset.touched]).toEqual([['Too few'], ''])
})

describe('a reset', () => {
  async function pickAndReset(options) {
    const all = await start({ root: ':validate="atLeastTwo" validation-mode="onChange"', ...options })
    await click('.star')
    expect([errors(), $('label').dataset.dirty]).toEqual([['Too few'], ''])
    $('form').reset()
    await flushPromises()
    return all
  }

  test('writes the first value to a ref, and clears the field', async () => {
    const { value } = await pickAndReset()
    expect([value.value, errors(), $('label').dataset.dirty]).toEqual([0, [], undefined])
  })

  test('calls `onReset` instead, if there is one', async () => {
    const onReset = vi.fn()
    const { value } = await pickAndReset({ parameters: () => ({ onReset }) })
    expect([onReset.mock.calls, value.value, errors()]).toEqual([[[0]], 1, []])
  })

  test('that is prevented changes nothing', async () => {
    const { value } = await pickAndReset({ form: '@reset.prevent' })
    expect([value.value, errors()]).toEqual([1, ['Too few']])
  })
})

test('in a disabled field it is disabled, and is left out', async () => {
  const { sent } = await start({
    root: ':validate="atLeastTwo" disabled',
    control: '<input v-bind="getControlProps()" />',
  })
  await click('button')
  expect([$('input').disabled, sent()]).toEqual([true, [{}]])
})

test("with `element`, it needs no props, and a native input's constraints count", async () => {
  const { sent } = await start({
    control: '<p ref="box"><input v-model.number="value" type="number" min="1" /></p>',
    parameters: () => ({ element: useTemplateRef('box') }),
  })
  await click('button')
  expect([errors(), document.activeElement]).toEqual([[$('input').validationMessage], $('input')])
  await fill('input', '2')
  await click('button')
  expect(sent()).toEqual([{ rating: 2 }])
})

test('it leaves the field while its element is not rendered', async () => {
  const { value, sent } = await start({ control: '<input v-if="value < 1" v-bind="getControlProps()" />' })
  await click('button')
  value.value = 1
  await flushPromises()
  await click('button')
  expect(sent()).toEqual([{ rating: 0 }, {}])
})

test('it takes the result of useField as `field`', async () => {
  let own
  await render('<label v-bind="own.getLabelProps()" /><input v-bind="getControlProps()" />', () => {
    own = useField({ name: 'a', validate: (value) => `Not ${value}` })
    return { own, ...useFieldControl({ field: own, value: 5 }) }
  })
  own.validate()
  expect([own.error.value, $('label').control, $('input').name]).toEqual(['Not 5', $('input'), 'a'])
})

test("on a server, the control has the field's name and label", async () => {
  const Own = {
    template: '<input v-bind="getControlProps()" />',
    setup: () => useFieldControl({ value: '' }),
  }
  const template = '<FieldRoot name="a"><FieldLabel /><Own /></FieldRoot>'
  const html = await renderToString(createSSRApp({ components: { ...parts, Own }, template }))
  expect(new DOMParser().parseFromString(html, 'text/html').querySelector('label').control.name).toBe('a')
})

describe('a field without a control', () => {
  const WARNING = [expect.stringMatching(/<FieldRoot name="a"> has no control.*useFieldControl\(\)/)]

  test('warns at once, and only once, if it holds an input that it does not know', async () => {
    await render(`<Form @submit.prevent>${field('a', '', '<input />')}<button /></Form>`)
    expect(takeWarnings()).toEqual(WARNING)
    await click('button')
  })

  test('warns on a submission otherwise', async () => {
    await render(`<Form @submit.prevent>${field('a', '', '<canvas />')}<button /></Form>`)
    expect(takeWarnings()).toEqual([])
    await click('button')
    expect(takeWarnings()).toEqual(WARNING)
  })

  test('does not warn about a control that comes late, or has gone', async () => {
    const isThere = ref(false)
    await render(
      `<Form @submit.prevent>${field('a', '', '<Input v-if="isThere" />')}<button /></Form>`,
      () => ({ isThere }),
    )
    for (const each of [true, false]) {
      isThere.value = each
      await flushPromises()
    }
    await click('button')
    expect(takeWarnings()).toEqual([])
  })
})
