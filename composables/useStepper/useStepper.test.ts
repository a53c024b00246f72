import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { z } from 'zod'
import { stepper } from '../../test/helpers/others.js'
import { $, $$, click, fill, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { useFieldControl } from '../useFieldControl/index.js'
import { useStepper } from './useStepper.js'

const active = () =>
  $$('[role=group][data-active]')
    .map(({ id }) => id)
    .join()
const completed = () => $$('button[data-completed]').map(({ id }) => id)
const next = () => click('#next').then(flushPromises)
const field = (name) => `<FieldRoot name="${name}"><FieldControl /><FieldError class="error" /></FieldRoot>`

test.each([
  ['synchronous', z.string().min(1, 'Missing')],
  ['asynchronous', z.string().refine(async (text) => !!text, 'Missing')],
])("a %s schema holds a step back for that step's fields alone", async (_, text) => {
  const schema = z.object({ name: text, address: z.object({ city: text }) })
  const onSubmit = vi.fn()
  await render(
    `<Form :schema @form-submit="onSubmit">${stepper('', { a: field('name'), b: field('address.city') })}</Form>`,
    () => ({ schema, onSubmit }),
  )
  await next()
  expect([active(), $$('.error').length]).toEqual(['a', 1])
  await fill('[name=name]', 'Ada')
  await next()
  expect([active(), $$('.error').length]).toEqual(['b', 0])
  await fill('#b input', 'Oslo')
  await next()
  await expect
    .poll(() => onSubmit.mock.calls)
    .toEqual([[{ name: 'Ada', address: { city: 'Oslo' } }, expect.anything()]])
})

test('Next and Previous skip a disabled step, and without a form Next ends at the last', async () => {
  await render(stepper('', undefined, `:disabled="value === 'b'"`))
  await click('#to-b')
  await next()
  expect([active(), completed(), $('#next').getAttribute('aria-disabled')]).toEqual(['c', ['to-a'], 'true'])
  await click('#back')
  expect(active()).toBe('a')
})

test('`completed` decides how far a linear stepper can jump', async () => {
  const done = ref([])
  await render(stepper('linear', undefined, ':completed="done.includes(value)"'), () => ({ done }))
  await click('#to-c')
  expect(active()).toBe('a')
  done.value = ['b']
  await flushPromises()
  await click('#to-c')
  expect(active()).toBe('c')
})

test('steps come, go and move', async () => {
  const steps = ref(['a', 'c'])
  await render(
    `<StepperRoot><StepperPanel v-for="value in steps" :id="value" :key="value" :value /><StepperNext id="next" /></StepperRoot>`,
    () => ({ steps }),
  )
  for (const [list, pressesNext, expected] of [
    [['a', 'b', 'c'], true, 'b'],
    [['a', 'c'], false, 'c'],
    [['c', 'b', 'a'], false, 'c'],
    [['c', 'a', 'b'], true, 'a'],
  ]) {
    steps.value = list
    await flushPromises()
    if (pressesNext) await next()
    expect(active()).toBe(expected)
  }
})

test.each([
  [
    'throws',
    () => {
      throw new Error('Down')
    },
  ],
  ['rejects', () => Promise.reject(new Error('Down'))],
])('if `beforeChange` %s, the step stays and the app hears of it', async (_, ask) => {
  const errorHandler = vi.fn()
  await render(`<form>${stepper(':before-change="ask"')}</form>`, () => ({ ask }), {
    config: { errorHandler },
  })
  await next()
  $('form').requestSubmit()
  await flushPromises()
  expect([active(), errorHandler.mock.calls.length, $('[data-pending]')]).toEqual(['a', 2, null])
})

test('the composable moves by code, and asks `beforeChange`', async () => {
  const [value, beforeChange] = [ref(1), vi.fn((to) => to !== 3)]
  let wizard
  await render(
    `<ol v-bind="getListProps()"><li v-for="value in 3" v-bind="getItemProps({ value })"><button v-bind="getTriggerProps({ value }, { id: 'to' + value })" /></li></ol>
      <div v-for="value in 3" v-bind="getPanelProps({ value }, { id: 'p' + value })" />`,
    () => (wizard = useStepper({ value, beforeChange, steps: [{ value: 1 }, { value: 2 }, { value: 3 }] })),
  )
  expect([await wizard.next(), await wizard.goTo(3), value.value, active()]).toEqual([true, false, 2, 'p2'])
  expect(beforeChange.mock.calls).toEqual([
    [2, 1],
    [3, 2],
  ])
  await click('#to1')
  expect([wizard.index.value, wizard.stateOf(1).completed]).toEqual([0, true])
})

test('two steps with one value get a warning', async () => {
  await render('<StepperRoot><StepperItem value="a" /><StepperItem value="a" /></StepperRoot>')
  expect(takeWarnings()).toEqual([expect.stringContaining('more than one step with the value "a"')])
})

test("Next checks a field whose control is another library's, with no input", async () => {
  const Own = {
    template: '<div v-bind="getControlProps()" />',
    setup: () => useFieldControl({ value: ref('') }),
  }
  const panels = { a: `<FieldRoot :validate="() => 'Wrong'"><Own /></FieldRoot>`, b: 'B' }
  await render(`<Form>${stepper('', panels)}</Form>`, undefined, { components: { Own } })
  await next()
  expect(active()).toBe('a')
})
