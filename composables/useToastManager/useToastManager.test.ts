import { createToastManager, useToastManager } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { watchEffect } from 'vue'
import { toaster } from '../../test/browser/harness/markup.js'
import { $, $$, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

async function start(toasts = createToastManager()) {
  let manager
  const Child = { setup: () => ((manager = useToastManager()), () => null) }
  await render(
    toaster({ provider: ':timeout="1000"' }).replace('<ToastViewport', '<Child /><ToastViewport'),
    () => ({ toasts }),
    { components: { Child } },
  )
  vi.useFakeTimers()
  return manager
}

async function shownAfter(ms) {
  await vi.advanceTimersByTimeAsync(ms)
  return $$('[role=dialog]:not([data-ending-style]) p').map(
    (each) => `${each.dataset.type} ${each.textContent}`,
  )
}

test('what was added before the provider mounted is shown, and listed', async () => {
  const outside = createToastManager()
  const id = outside.add({ type: 'info', description: 'early', timeout: 0 })
  const { toasts } = await start(outside)
  expect([await shownAfter(0), toasts.value.map((toast) => toast.id)]).toEqual([['info early'], [id]])
})

test('adding an id again changes that toast in place, and gives it its whole time', async () => {
  const { add } = await start()
  add({ id: 'a', type: 'info', description: 'one' })
  await shownAfter(900)
  const element = $('#a')
  add({ id: 'a', description: 'two' })
  expect(await shownAfter(900)).toEqual(['info two'])
  expect($('#a')).toBe(element)
  expect(await shownAfter(200)).toEqual([])
})

test.each([
  ['resolve', 'success got 7'],
  ['reject', 'error failed 7'],
])('a slow promise that comes to %s has a whole timeout for its result', async (end, expected) => {
  const { promise } = await start()
  const ends = {}
  const result = promise(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), {
    loading: 'wait',
    success: (value) => `got ${value}`,
    error: (value) => ({ description: `failed ${value}` }),
  }).then(
    (value) => ['resolve', value],
    (value) => ['reject', value],
  )
  expect(await shownAfter(60_000)).toEqual(['loading wait'])
  ends[end](7)
  expect([await result, await shownAfter(990), await shownAfter(20)]).toEqual([[end, 7], [expected], []])
})

test('a promise whose toast was dismissed does not bring it back', async () => {
  const { promise, close } = await start()
  const result = promise(new Promise((resolve) => setTimeout(resolve, 500)), {
    loading: 'wait',
    success: 'done',
    error: 'failed',
  })
  await shownAfter(100)
  close()
  expect(await shownAfter(500)).toEqual([])
  await result
})

test('onClose and onRemove are called once, however often it is closed', async () => {
  const { add, close } = await start()
  const calls = []
  const id = add({ onClose: () => (calls.push('close'), close(id)), onRemove: () => calls.push('remove') })
  await shownAfter(100)
  close(id)
  close()
  close('unknown')
  await shownAfter(2000)
  expect(calls).toEqual(['close', 'remove'])
})

test('an effect that adds a toast does not come to depend on it', async () => {
  const { add, update } = await start()
  const effect = vi.fn(() => [1, 2].forEach(() => add({ id: 'a', description: 'one' })))
  const stop = watchEffect(effect)
  update('a', { description: 'two' })
  await shownAfter(0)
  stop()
  expect(effect).toHaveBeenCalledOnce()
})

test('with no provider it names both ways out', async () => {
  await expect(render('<i />', () => useToastManager())).rejects.toThrow(
    /<ToastProvider>.*createToastManager/,
  )
  takeWarnings()
})

test.each([
  ['`error`', () => Promise.reject(7)],
  ['`success` and `error`', () => Promise.resolve(7)],
])('a promise toast ends when %s throws', async (_, begin) => {
  const { promise } = await start()
  const fail = () => {
    throw new Error('No message')
  }
  await expect(promise(begin(), { loading: 'wait', success: fail, error: fail })).rejects.toThrow(
    'No message',
  )
  expect(await shownAfter(100)).toEqual([])
})

test('a promise toast shows its error when `success` throws', async () => {
  const { promise } = await start()
  const result = promise(Promise.resolve({}), {
    loading: 'wait',
    success: ({ file }) => file.name,
    error: 'failed',
  })
  await expect(result).rejects.toThrow(TypeError)
  expect(await shownAfter(100)).toEqual(['error failed'])
})

test('a toast that waits to be shown is removed even if its onClose throws', async () => {
  const { add, close } = await start()
  const onRemove = vi.fn()
  const onClose = () => {
    throw new Error('Too late')
  }
  expect(() => close(add({ onClose, onRemove }))).toThrow('Too late')
  expect([await shownAfter(100), onRemove.mock.calls.length]).toEqual([[], 1])
})
