import { flushPromises } from '@vue/test-utils'
import { Field as VeeField, Form as VeeForm, useForm } from 'vee-validate'
import { describe, expect, test, vi } from 'vitest'
import { ref, unref } from 'vue'
import * as z from 'zod'
import { $, $$, click, press, render } from './helpers/render.js'

/** vee-validate gathers the checks of a few milliseconds into one. */
async function settle() {
  await flushPromises()
  await new Promise((resolve) => setTimeout(resolve, 20))
  await flushPromises()
}

async function type(selector, text) {
  const input = $(selector)
  input.focus()
  input.value = text
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text }))
  await flushPromises()
}

async function choose(selector) {
  $(selector).focus()
  await click(selector)
}

async function slide(key, selector = '[type=range]') {
  $(selector).focus()
  await press(key)
}

async function leave() {
  document.activeElement.blur()
  await settle()
}

async function submit() {
  $('form').requestSubmit()
  await settle()
}

const errors = () => $$('.error').map(({ textContent }) => textContent.trim())
const formData = (name) => new FormData($('form')).getAll(name)

/**
 * A test replaces `BINDING` with the attributes that bind the control. `sent` is the control's form data before
 * and after `change`.
 */
const CONTROLS = [
  {
    name: 'Input',
    template: '<Input BINDING />',
    change: () => type('input', 'Grace'),
    values: ['Ada', 'Grace'],
    sent: [['Ada'], ['Grace']],
  },
  {
    name: 'CheckboxRoot',
    template: '<CheckboxRoot BINDING />',
    change: () => choose('[role=checkbox]'),
    values: [false, true],
    sent: [[], ['on']],
  },
  {
    name: 'CheckboxGroup',
    template: `
      <CheckboxGroup BINDING><CheckboxRoot :value="1" /><CheckboxRoot :value="2" class="second" /></CheckboxGroup>`,
    change: () => choose('.second'),
    values: [[1], [1, 2]],
    sent: [['1'], ['1', '2']],
  },
  {
    name: 'RadioGroup',
    template:
      '<RadioGroup BINDING><RadioRoot :value="1" /><RadioRoot :value="0" class="second" /></RadioGroup>',
    change: () => choose('.second'),
    values: [1, 0],
    sent: [['1'], ['0']],
  },
  {
    name: 'SwitchRoot',
    template: '<SwitchRoot BINDING />',
    change: () => choose('[role=switch]'),
    values: [true, false],
    sent: [['on'], []],
  },
  {
    name: 'NumberFieldRoot',
    template: '<NumberFieldRoot BINDING locale="de"><NumberFieldInput /></NumberFieldRoot>',
    change: () => type('[type=text]', '1.234,5'),
    values: [2, 1234.5],
    sent: [['2'], ['1234.5']],
  },
  {
    name: 'SliderRoot',
    template: `
      <SliderRoot BINDING>
        <SliderControl><SliderTrack><SliderThumb /><SliderThumb /></SliderTrack></SliderControl>
      </SliderRoot>`,
    change: () => slide('ArrowRight'),
    values: [
      [20, 80],
      [21, 80],
    ],
    sent: [
      ['20', '80'],
      ['21', '80'],
    ],
  },
  {
    name: 'OTPFieldRoot',
    template:
      '<OTPFieldRoot BINDING :length="3"><OTPFieldInput v-for="slot in 3" :key="slot" /></OTPFieldRoot>',
    change: () => type('input', '007'),
    values: ['', '007'],
    sent: [[''], ['007']],
  },
  {
    name: 'ListboxRoot',
    template:
      '<ListboxRoot BINDING><ListboxItem v-for="value in [1, 2]" :id="`item${value}`" :value /></ListboxRoot>',
    change: () => slide('Enter', '#item2'),
    values: [1, 2],
    sent: [['1'], ['2']],
  },
  {
    name: 'RatingRoot',
    template: '<RatingRoot BINDING id="rating" />',
    change: () => slide('ArrowUp', '#rating'),
    values: [1, 2],
    sent: [['1'], ['2']],
  },
  {
    name: 'TagsInputRoot',
    template: '<TagsInputRoot BINDING><TagsInputInput /></TagsInputRoot>',
    change: () => type('input', 'b,'),
    values: [['a'], ['a', 'b']],
    sent: [['a'], ['a', 'b']],
  },
  {
    name: 'DatePickerRoot',
    template: '<DatePickerRoot BINDING locale="de"><DatePickerInput /><DatePickerTrigger /></DatePickerRoot>',
    change: async () => (await type('[type=text]', '9.3.2026'), slide('Enter', '[type=text]')),
    values: ['2020-01-01', '2026-03-09'],
    sent: [['2020-01-01'], ['2026-03-09']],
  },
]

const inField = (control, error) => `
  <FieldRoot name="answer" :invalid="!!${error}">
    <FieldLabel as="div">Answer</FieldLabel>
    ${control}
    <FieldError class="error" :match="!!${error}">{{ ${error} }}</FieldError>
  </FieldRoot>`

async function renderWithDefineField(template, initial, rule, onSubmit) {
  let form
  const control = template.replace('BINDING', 'v-model="answer" v-bind="answerProps"')
  await render(`<form novalidate @submit="submit">${inField(control, 'errors.answer')}</form>`, () => {
    form = useForm({ initialValues: { answer: initial }, validationSchema: { answer: rule } })
    const [answer, answerProps] = form.defineField('answer')
    return { answer, answerProps, errors: form.errors, submit: form.handleSubmit(onSubmit) }
  })
  return form
}

const renderWithSlotProp = (slotProp) => async (template, initial, rule, onSubmit) => {
  const wrapper = await render(
    `<VeeForm ref="form" :initial-values="initialValues" @submit="onSubmit">
      <VeeField v-slot="{ ${slotProp}, errorMessage }" name="answer" :rules="rule">
        ${inField(template.replace('BINDING', `v-bind="${slotProp}"`), 'errorMessage')}
      </VeeField>
    </VeeForm>`,
    () => ({ initialValues: { answer: initial }, rule, onSubmit }),
    { components: { VeeForm, VeeField } },
  )
  return wrapper.vm.$refs.form
}

describe.each([
  ['defineField', renderWithDefineField, CONTROLS],
  ['componentField', renderWithSlotProp('componentField'), CONTROLS],
  ['field', renderWithSlotProp('field'), CONTROLS.slice(0, 1)],
])("bound by vee-validate's %s", (_, renderForm, controls) => {
  describe.each(controls)('$name', ({ template, change, values: [initial, changed], sent }) => {
    const start = (rule, onSubmit = () => {}) =>
      renderForm(template, structuredClone(initial), rule, onSubmit)
    const refuseChange = (value) => JSON.stringify(value) === JSON.stringify(initial) || 'Not that'
    const isTouched = (form) => unref(form.meta).touched

    test('keeps the type of its value, and is touched when focus leaves', async () => {
      const onSubmit = vi.fn()
      const form = await start(() => true, onSubmit)
      expect(formData('answer')).toEqual(sent[0])

      await change()
      expect([form.values.answer, formData('answer'), isTouched(form)]).toEqual([changed, sent[1], false])
      await leave()
      expect([form.values.answer, isTouched(form)]).toEqual([changed, true])

      await submit()
      expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ answer: changed }])
    })

    test('is described by its error, which holds the form back', async () => {
      const onSubmit = vi.fn()
      await start(refuseChange, onSubmit)
      await change()
      await leave()
      expect(errors()).toEqual(['Not that'])
      expect($('[aria-invalid=true]').getAttribute('aria-describedby')).toBe($('.error').id)

      await submit()
      expect(onSubmit).not.toHaveBeenCalled()
    })

    test('goes back at resetForm()', async () => {
      const form = await start(refuseChange)
      await change()
      await leave()
      form.resetForm()
      await settle()
      expect([form.values.answer, formData('answer'), isTouched(form)]).toEqual([initial, sent[0], false])
      await vi.waitFor(() => expect([errors(), $('[aria-invalid=true]')]).toEqual([[], null]))
    })
  })
})

test.each(CONTROLS)(
  "$name goes back at a native reset of vee-validate's Form",
  async ({ template, change, values, sent }) => {
    const form = await renderWithSlotProp('componentField')(
      template,
      values[0],
      () => true,
      () => {},
    )
    await change()
    await leave()
    $('form').reset()
    await settle()
    expect([form.values.answer, formData('answer')]).toEqual([values[0], sent[0]])
  },
)

describe('with a Zod schema', () => {
  const Order = z.object({
    name: z
      .string()
      .min(2, 'Too short')
      .regex(/^[A-Z]/, 'No capital'),
    count: z.number('No count'),
    size: z.literal([1, 2], 'No size'),
    terms: z.literal(true, 'Not accepted'),
  })

  async function renderOrder() {
    const onOrder = vi.fn()
    await render(
      `<Form :errors="errors" @form-submit="submit">
        <FieldRoot name="name"><Input class="name" /><FieldError class="error" /></FieldRoot>
        <FieldRoot name="count">
          <NumberFieldRoot><NumberFieldInput class="count" /></NumberFieldRoot><FieldError class="error" />
        </FieldRoot>
        <FieldRoot name="size">
          <RadioGroup><RadioRoot :value="1" class="size" /><RadioRoot :value="2" /></RadioGroup>
          <FieldError class="error" />
        </FieldRoot>
        <FieldRoot name="terms"><CheckboxRoot class="terms" /><FieldError class="error" /></FieldRoot>
      </Form>`,
      () => {
        const errors = ref()
        function submit(values) {
          const { data, error } = Order.safeParse(values)
          errors.value = error && z.flattenError(error).fieldErrors
          if (data) onOrder(data)
        }
        return { errors, submit }
      },
    )
    return onOrder
  }

  test('each field shows its messages, until it is changed', async () => {
    await renderOrder()
    await submit()
    expect($$('.error li').map(({ textContent }) => textContent)).toEqual(['Too short', 'No capital'])

    await type('.name', 'a')
    await vi.waitFor(() => expect(errors()).toEqual(['No count', 'No size', 'Not accepted']))
    expect($('.name').hasAttribute('aria-invalid')).toBe(false)
  })

  test('focus goes to the first invalid control, until valid values are submitted', async () => {
    const onOrder = await renderOrder()
    for (const [selector, mend] of [
      ['.name', () => type('.name', 'Ada')],
      ['.count', () => type('.count', '3')],
      ['.size', () => click('.size')],
      ['.terms', () => click('.terms')],
    ]) {
      await submit()
      expect(document.activeElement).toBe($(selector))
      await mend()
    }
    expect(onOrder).not.toHaveBeenCalled()

    await submit()
    expect(onOrder.mock.calls).toEqual([[{ name: 'Ada', count: 3, size: 1, terms: true }]])
    expect(errors()).toEqual([])
  })

  test('an error comes back if the change has not mended it', async () => {
    await renderOrder()
    await type('.name', 'ada')
    await submit()
    await type('.count', '3')
    await click('.size')
    await click('.terms')
    await type('.name', 'grace')
    await vi.waitFor(() => expect(errors()).toEqual([]))
    await leave()

    await submit()
    expect([errors(), document.activeElement]).toEqual([['No capital'], $('.name')])
  })
})
