// @module-tag slow
import { flushPromises } from '@vue/test-utils'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { checkbox, checkboxes, code, numberField, radios, select, slider } from './helpers/controls.js'
import { $, click, fill, press, render } from './helpers/render.js'

const LETTERS = ['a', 'b', 'c']
const FRUITS = ['Apple', 'Cherry']

const within = (name, selector) => [...$(`#${name}`).querySelectorAll(selector)]
const checkedIn = (name) => within(name, '[aria-checked=true]').map((each) => each.getAttribute('aria-label'))

function typeAtEnd(input, data) {
  input.focus()
  return fill(input, input.value + data, { inputType: 'insertText', data })
}

const stepped = (value, by) => (value === null ? 0 : value + by)
const keyFor = (by) => (by > 0 ? 'ArrowUp' : 'ArrowDown')

const numberIn = (name) => ({
  markup: numberField,
  values: fc.option(fc.integer({ min: -3, max: 3 })),
  inputs: fc.constantFrom(1, -1),
  act: (by) => press(keyFor(by), {}, within(name, '.it')[0]),
  predict: stepped,
  read: () => JSON.parse(within(name, '.it')[0].value || null),
})

/**
 * For each field: the `values` that the app may write, the user's `inputs`, and functions that perform an input
 * (`act`), `predict` its result, and `read` the value from the page.
 */
const FIELDS = {
  text: {
    markup: (root) => `<Input ${root} required />`,
    values: fc.constantFrom('', 'x', 'yz'),
    inputs: fc.constantFrom(...LETTERS),
    act: (letter) => typeAtEnd(within('text', 'input')[0], letter),
    predict: (value, letter) => value + letter,
    read: () => within('text', 'input')[0].value,
  },
  from: numberIn('from'),
  to: numberIn('to'),
  agreed: {
    markup: checkbox,
    values: fc.boolean(),
    inputs: fc.constant(),
    // A press asks for the opposite of the state that is shown, so the user waits until that state is up to
    // date.
    waitsToSee: true,
    act: () => click(within('agreed', '.it')[0]),
    predict: (value) => !value,
    read: () => checkedIn('agreed').length > 0,
    toSent: (value) => (value ? ['on'] : []),
  },
  boxes: {
    markup: checkboxes,
    values: fc.subarray(['a', 'b']),
    inputs: fc.constantFrom('a', 'b'),
    waitsToSee: true,
    act: (letter) => click(within('boxes', '.it')[LETTERS.indexOf(letter)]),
    predict: (value, letter) =>
      value.includes(letter) ? value.filter((each) => each !== letter) : [...value, letter],
    read: () => checkedIn('boxes'),
    toShown: (value) => value.toSorted(),
    toSent: (value) => value.toSorted(),
  },
  radio: {
    markup: radios,
    values: fc.option(fc.constantFrom(...LETTERS)),
    inputs: fc.constantFrom(...LETTERS),
    act: (letter) => click(within('radio', '.it')[LETTERS.indexOf(letter)]),
    predict: (_, letter) => letter,
    read: () => checkedIn('radio')[0] ?? null,
    toSent: (value) => (value ? [value] : []),
  },
  level: {
    markup: (root) => slider(`${root} :max="3"`),
    values: fc.nat(3),
    inputs: fc.constantFrom(1, -1),
    act: (by) => press(keyFor(by), {}, within('level', 'input')[0]),
    predict: (value, by) => Math.min(Math.max(value + by, 0), 3),
    read: () => Math.round((parseFloat(within('level', '.thumb')[0].style.insetInlineStart) * 3) / 100),
  },
  pin: {
    markup: (root) => code(root, 2),
    values: fc.constantFrom('', '1', '23'),
    inputs: fc.constantFrom('4', '5'),
    act: (digit) => typeAtEnd(within('pin', '[tabindex="0"]')[0], digit),
    predict: (value, digit) => value.slice(0, 1) + digit,
    read: () => within('pin', '.slot').reduce((code, slot) => code + slot.value, ''),
  },
  fruit: {
    markup: (root) => select(root, { values: "['Apple', 'Cherry']" }),
    values: fc.option(fc.constantFrom(...FRUITS)),
    inputs: fc.constantFrom(...FRUITS),
    act: (fruit) => fill(within('fruit', 'input')[0], fruit),
    predict: (_, fruit) => fruit,
    read: () => FRUITS.find((fruit) => within('fruit', '.value')[0].textContent === fruit) ?? null,
    waitsToSee: true,
  },
}

const mapFields = (map) =>
  Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, map(field, name)]))

/**
 * Two rules each involve two fields. A field validates the first. The server checks the second, and returns
 * `errors`.
 */
const checkOrder = (to, { from }) => to !== null && from !== null && to < from && 'Before the start'
const askServer = ({ agreed, radio }) => (radio === 'c' && !agreed ? { radio: 'Agree first' } : undefined)
const passesChecks = (values) =>
  values.text !== '' && values.pin.length !== 1 && !checkOrder(values.to, values)

const TEMPLATE = `<Form :errors :validation-mode="mode" @form-submit="send">${Object.entries(FIELDS)
  .map(
    ([
      name,
      { markup },
    ]) => `<FieldRoot id="${name}" name="${name}" ${name === 'to' ? ':validate="checkOrder"' : ''}>
      ${markup(`:model-value="model.${name}" @update:model-value="answer('${name}', $event)"`)}<FieldError as="b" />
    </FieldRoot>`,
  )
  .join('')}</Form>`

const ofAnyField = (toStep) => fc.oneof(...Object.entries(FIELDS).map(([name, field]) => toStep(name, field)))

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: ofAnyField((name, { inputs }) =>
      fc.record({
        by: fc.constant('user'),
        name: fc.constant(name),
        inputs: fc.array(inputs, { minLength: 1, maxLength: 3 }),
      }),
    ),
  },
  {
    weight: 2,
    arbitrary: ofAnyField((name, { values }) =>
      fc.record({ by: fc.constant('app'), name: fc.constant(name), value: values }),
    ),
  },
  { weight: 1, arbitrary: fc.constant({ by: 'browser' }) },
)

const scenario = fc.record({
  initial: fc.record(
    mapFields(({ values }) => values),
    { noNullPrototype: true },
  ),
  mode: fc.constantFrom('onSubmit', 'onBlur', 'onChange'),
  owner: fc.constantFrom('prompt', 'late', 'debounced'),
  steps: fc.array(step, { minLength: 4, maxLength: 10 }),
})

async function play({ initial, mode, owner, steps }) {
  const expected = structuredClone(initial)
  const model = reactive(structuredClone(initial))
  const errors = ref()
  const timers = {}
  const send = vi.fn((values) => (errors.value = askServer(values)))
  function answer(name, value) {
    if (owner === 'prompt') return (model[name] = value)
    if (owner === 'debounced') clearTimeout(timers[name])
    timers[name] = setTimeout(() => (model[name] = value), 100)
  }
  const wrapper = await render(TEMPLATE, () => ({ model, errors, mode, send, answer, checkOrder }))
  const settle = () => vi.advanceTimersByTimeAsync(2000).then(flushPromises)
  const errorCount = () => $('form').querySelectorAll('b').length
  let lastSent

  async function take({ by, name, value, inputs }) {
    if (by === 'browser') {
      $('form').reset()
      // A reset does not change a list that already has its default members, even in another order.
      const hasDefaultBoxes = String(expected.boxes.toSorted()) === String(initial.boxes)
      Object.assign(expected, structuredClone(initial), hasDefaultBoxes && { boxes: expected.boxes })
    } else if (by === 'app') {
      model[name] = structuredClone((expected[name] = value))
    } else {
      for (const input of inputs) {
        await FIELDS[name].act(input)
        expected[name] = FIELDS[name].predict(expected[name], input)
        if (FIELDS[name].waitsToSee) await settle()
      }
    }
  }

  try {
    for (const step of steps) {
      const errorsBefore = errorCount()
      await take(step)
      await settle()
      if (step.by === 'app') expect(errorCount()).toBeLessThanOrEqual(errorsBefore)
      if (step.by === 'browser') expect(errorCount()).toBe(0)

      expect({ ...model }).toEqual(expected)
      expect(mapFields(({ read }) => read())).toEqual(
        mapFields(({ toShown = (value) => value }, name) => toShown(expected[name])),
      )
      expect(mapFields((_, name) => new FormData($('form')).getAll(name))).toEqual(
        mapFields(({ toSent = (value) => [String(value ?? '')] }, name) => toSent(expected[name])),
      )

      send.mockClear()
      $('form').requestSubmit()
      await settle()
      const sent = send.mock.calls.map(([values]) => values)
      // The form may decline to send the values that the server has just refused.
      const isRefusedAgain = askServer(expected) && lastSent === JSON.stringify(expected)
      if (!isRefusedAgain || sent.length) expect(sent).toEqual(passesChecks(expected) ? [expected] : [])
      if (sent.length) lastSent = JSON.stringify(expected)
      if (passesChecks(expected) && !askServer(expected)) expect(errorCount()).toBe(0)
    }
  } finally {
    wrapper.unmount()
  }
}

test('under any edits by the user and the app, a form shows, holds and sends the same values', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const { SEED = 1, RUNS = 40 } = process.env
  await fc.assert(fc.asyncProperty(scenario, play), { seed: Number(SEED), numRuns: Number(RUNS) })
})
