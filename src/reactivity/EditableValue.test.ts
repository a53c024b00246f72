import { beforeEach, expect, test, vi } from 'vitest'
import { effectScope, reactive } from 'vue'
import { textEdit } from '../form/textEdit.js'
import { EditableValue } from './EditableValue.js'

beforeEach(() => void vi.useFakeTimers())

const wait = (ms) => vi.advanceTimersByTimeAsync(ms)
const byUser = { reason: 'none', event: new Event('input') }

/** `answer` gets each text that is asked for, and the function that writes the owner's value. */
function start(answer, options = reactive({ value: '' })) {
  const emit = (event, text) => event === 'update:value' && answer(text, (value) => (options.value = value))
  const state = new EditableValue(options, 'value', emit, '', { isTyped: true })
  async function type(letters, pause = 30) {
    for (const letter of letters) {
      state.request(state.value + letter, byUser, textEdit(state.value, state.value + letter))
      await wait(pause)
    }
  }
  return { state, options, type }
}

const late =
  (rewrite = (text) => text) =>
  (text, write) =>
    setTimeout(() => rewrite(text) === undefined || write(rewrite(text)), 100)

const digitsOnly = (text) => (/^\d*$/.test(text) ? text : undefined)

test.each([
  ['takes each change', late(), 'aabcdefg', 'aabcdefg'],
  ['rewrites each change', late((text) => text.toUpperCase()), 'abcdefg', 'ABCDEFG'],
  ['refuses the first change', late(digitsOnly), 'x123456', '123456'],
])('no key is lost to a late owner that %s', async (_, answer, letters, result) => {
  const { state, options, type } = start(answer)
  await type(letters)
  await wait(2000)
  expect([options.value, state.value]).toEqual([result, result])
})

test('nor to one whose model starts as undefined', async () => {
  const { state, options, type } = start(late(), reactive({}))
  await type('abcdefg')
  expect(state.value).toBe('abcdefg')
  await wait(2000)
  expect(options.value).toBe('abcdefg')
})

test("a prompt owner's refusal shows at once, and is not built on", async () => {
  const { state, type } = start((text, write) => digitsOnly(text) && write(text))
  await type('x')
  expect(state.value).toBe('')
  await type('1y2')
  expect(state.value).toBe('12')
})

test('what a late owner refuses shows only until its time is up', async () => {
  const { state, type } = start(late(digitsOnly))
  await type('1')
  await wait(100)
  await type('x')
  expect(state.value).toBe('1x')
  await wait(150)
  expect(state.value).toBe('1')
  await wait(5000)
  expect([state.value, await state.answer]).toEqual(['1', false])
})

test("the app's write after refusals is no answer to them", async () => {
  const { state, options, type } = start((text, write) => write(text.replace(/\d/g, '')))
  await type('a12')
  options.value = ''
  await wait(5000)
  expect([options.value, state.author, await state.answer]).toEqual(['', 'app', false])
})

test('a change is by the user, the browser or the app, however late it is taken', async () => {
  const { state, options, type } = start(late())
  const authors = []
  for (const change of [
    () => type('a'),
    () => (options.value = 'b'),
    () => (options.value = 'a'),
    () => state.request('', { reason: 'form-reset', event: new Event('reset') }),
    () => state.request('c', { reason: 'none' }),
  ]) {
    await change()
    await wait(200)
    authors.push(state.author)
  }
  expect(authors).toEqual(['user', 'app', 'app', 'browser', 'browser'])
})

test('it stops waiting with its scope', async () => {
  const scope = effectScope()
  await scope.run(() => start(() => {})).type('a')
  expect(vi.getTimerCount()).toBe(1)
  scope.stop()
  expect(vi.getTimerCount()).toBe(0)
})

test.each([
  ['refuses', digitsOnly],
  ['strips', (text) => text.replace(/\D/g, '')],
])('a late owner that %s a letter between digits gets all the digits', async (_, rewrite) => {
  const { state, options, type } = start(late(rewrite))
  await type('x1y23-4', 200)
  expect([options.value, state.value]).toEqual(['1234', '1234'])
})

test('no key is lost when a late owner is slower than it was', async () => {
  let delay = 10
  const { options, type } = start((text, write) => setTimeout(write, delay, text))
  await type('a')
  delay = 200
  await type('bcdefghijk')
  await wait(2000)
  expect(options.value).toBe('abcdefghijk')
})

test.each([0, 500])("refused first edits are not redone over the app's write, %i ms later", async (pause) => {
  const asked = []
  const { state, options, type } = start((text) => asked.push(text))
  await type('ab')
  await wait(pause)
  options.value = 'new'
  await wait(0)
  expect(state.value).toBe('new')
  await wait(2000)
  expect(asked).toEqual(['a', 'b'])
})

test('a choice that the user declines to confirm is not asked for again with the next', async () => {
  const [options, asked] = [reactive({ value: [] }), []]
  const state = new EditableValue(
    options,
    'value',
    (event, list) => event === 'update:value' && asked.push(list),
    [],
  )
  const choose = (item) => state.request([...state.latest, item], byUser, (list) => [...list, item])
  choose('declined')
  await wait(1500)
  choose('confirmed')
  await wait(2000)
  options.value = asked.at(-1)
  await wait(5000)
  expect([asked, await state.answer]).toEqual([[['declined'], ['confirmed']], true])
})

test("a write after a late owner's usual time is the app's", async () => {
  const { state, options, type } = start(late((text) => text.trim()))
  await type('a ', 200)
  options.value = ''
  await wait(0)
  expect(state.author).toBe('app')
})
