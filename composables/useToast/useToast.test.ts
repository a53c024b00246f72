import { createToastManager, useToast } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { toaster } from '../../test/browser/harness/markup.js'
import { $, $$, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const TEMPLATE = `
  <ul v-bind="getViewportProps()">
    <li v-for="toast in toasts" :key="toast.id" v-bind="getRootProps(toast)">
      <h2 v-bind="getTitleProps(toast)">{{ toast.title }}</h2>
      <button id="action" v-bind="getActionProps(toast)" /><button id="close" v-bind="getCloseProps(toast)" />
    </li>
  </ul>`

async function start(parameters) {
  let result
  await render(TEMPLATE, () => (result = useToast(parameters)))
  vi.useFakeTimers()
  await vi.advanceTimersByTimeAsync(0)
  return result
}

async function shownAfter(ms) {
  await vi.advanceTimersByTimeAsync(ms)
  return $$('li:not([data-limited], [data-ending-style]) h2').map(({ textContent }) => textContent)
}

test("a toast lasts for its own timeout, or else the provider's, and 0 is for good", async () => {
  const { add } = await start({ timeout: 1000 })
  add({ title: 'usual' })
  add({ title: 'brief', timeout: 400 })
  add({ title: 'lasting', timeout: 0 })
  expect(await shownAfter(399)).toEqual(['lasting', 'brief', 'usual'])
  expect(await shownAfter(2)).toEqual(['lasting', 'usual'])
  expect(await shownAfter(60_000)).toEqual(['lasting'])
})

test('beyond the limit, each waits for its whole time', async () => {
  const { add } = await start({ timeout: 1000, limit: 1 })
  for (const title of 'abc') add({ title })
  expect([
    await shownAfter(990),
    await shownAfter(990),
    await shownAfter(990),
    await shownAfter(990),
  ]).toEqual([['c'], ['b'], ['a'], []])
})

test.each([
  [2, 2],
  [0, 1],
  [NaN, 1],
  [Infinity, 4],
])('a limit that becomes %s shows %i', async (value, count) => {
  const limit = ref(3)
  const { add } = await start({ limit })
  for (const title of 'abcd') add({ title })
  await shownAfter(0)
  limit.value = value
  expect(await shownAfter(0)).toHaveLength(count)
})

test('the action runs, and the close button closes', async () => {
  const { add } = await start()
  const [onClick, onClose] = [vi.fn(), vi.fn()]
  vi.useRealTimers()
  add({ title: 'a', actionProps: { onClick }, onClose })
  await expect.poll(() => $('#action')).not.toBeNull()
  await click('#action')
  expect([onClick.mock.calls.length, onClose.mock.calls.length]).toEqual([1, 0])
  await click('#close')
  expect(onClose).toHaveBeenCalledOnce()
})

test('an urgent toast is announced once, and again when it changes', async () => {
  const { add, update } = await start()
  const id = add({ title: 'Offline', priority: 'high' })
  await shownAfter(0)
  const alert = $('[role=alert]')
  await shownAfter(500)
  expect([$$('[role=alert]'), alert.isConnected, alert.textContent]).toEqual([[alert], true, 'Offline'])
  update(id, { title: 'Still offline' })
  await shownAfter(0)
  expect($$('[role=alert]').map(({ textContent }) => textContent)).toEqual(['Still offline'])
})

test('text stays text, also in the announcement', async () => {
  const toasts = createToastManager()
  const text = '<img src="x" onerror="alert(1)">'
  toasts.add({ id: '"]', title: text, description: text, actionProps: { children: text }, priority: 'high' })
  await render(toaster(), () => ({ toasts }))
  const countIn = (selector) => $(selector).textContent.split(text).length - 1
  expect([$('img'), countIn('#viewport'), countIn('[role=alert]')]).toEqual([null, 3, 3])
})

test.each([
  ['<ToastProvider><ToastRoot /></ToastProvider>', '<ToastRoot> needs a `toast`'],
  ['<ToastProvider :toast-manager="{}" />', /`toastManager` of <ToastProvider>.*createToastManager/],
])('%s says what is wrong', async (template, message) => {
  await expect(render(template)).rejects.toThrow(message)
  takeWarnings()
})
