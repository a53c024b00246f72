import { describe, expect, test } from 'vitest'
import { computed, ref, shallowReactive } from 'vue'
import { Controlled } from './Controlled.js'

const CAUSE = { reason: 'trigger-press' }

/** A controllable `size` that starts at 1. `events` records what it emits, with its value at that moment. */
function create({ given, onChange, changeEvent } = {}) {
  const options = shallowReactive({ size: given })
  const events = []
  function emit(name, value, details) {
    events.push([name, value, state.value])
    if (details) onChange?.(value, details)
  }
  const state = new Controlled(options, 'size', emit, 1, changeEvent)
  return { state, options, events }
}

describe('uncontrolled', () => {
  test('a request emits the change event, then changes the value, then emits `update:`', () => {
    const { state, events } = create()
    expect(state.request(2, CAUSE)).toBe(true)
    expect(events).toEqual([
      ['sizeChange', 2, 1],
      ['update:size', 2, 2],
    ])
  })

  test('`set` changes the value reactively, with no event', () => {
    const { state, events } = create()
    const doubled = computed(() => state.value * 2)
    expect(doubled.value).toBe(2)
    state.set(3)
    expect([doubled.value, events]).toEqual([6, []])
  })

  test('an owner that gives its first value late takes over', () => {
    const { state, options } = create()
    const value = computed(() => state.value)
    state.request(2, CAUSE)
    expect(value.value).toBe(2)
    options.size = 7
    expect(value.value).toBe(7)
  })
})

describe('controlled', () => {
  test.each([5, 0, false, '', null])('%j counts as a given value', (given) => {
    expect(create({ given }).state.value).toBe(given)
  })

  test('a ref is unwrapped', () => {
    const given = ref(5)
    const { state } = create({ given })
    given.value = 6
    expect(state.value).toBe(6)
  })

  test('a request emits both events, and the value changes only when the owner answers', () => {
    const { state, options, events } = create({ given: 5 })
    expect(state.request(6, CAUSE)).toBe(true)
    expect(events).toEqual([
      ['sizeChange', 6, 5],
      ['update:size', 6, 5],
    ])
    options.size = 6
    expect(state.value).toBe(6)
  })

  test('a refused request does not come back when the owner lets go', () => {
    const { state, options } = create({ given: 5 })
    state.request(6, CAUSE)
    options.size = undefined
    expect(state.value).toBe(1)
  })
})

describe('when the owner lets go of a value that was uncontrolled before', () => {
  function createReleased() {
    const { state, options } = create()
    const value = computed(() => state.value)
    state.request(2, CAUSE)
    options.size = 5
    expect(value.value).toBe(5)
    options.size = undefined
    return { state, value }
  }

  test('the value is the initial one', () => {
    expect(createReleased().value.value).toBe(1)
  })

  test('a request for the earlier value is noticed', () => {
    const { state, value } = createReleased()
    expect(value.value).toBe(1)
    state.request(2, CAUSE)
    expect(value.value).toBe(2)
  })
})

test.each([
  ['uncontrolled', undefined, 1],
  ['controlled', 5, 5],
])('`cancel()` stops the change and the `update:` event of a value that is %s', (_, given, before) => {
  const { state, events } = create({ given, onChange: (_, { cancel }) => cancel() })
  expect(state.request(2, CAUSE)).toBe(false)
  expect([state.value, events]).toEqual([before, [['sizeChange', 2, before]]])
})

test("the change event has the request's details, and may have another name", () => {
  const seen = []
  const { state, events } = create({ changeEvent: 'resize', onChange: (_, details) => seen.push(details) })
  const event = new Event('click')
  state.request(2, { ...CAUSE, event, index: 3 })
  expect(seen).toEqual([{ ...CAUSE, event, index: 3, cancel: expect.any(Function) }])
  expect(events.map(([name]) => name)).toEqual(['resize', 'update:size'])
})
