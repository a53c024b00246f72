import { usePopover } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

const start = (parameters, content = '') =>
  render(
    `<button v-bind="getTriggerProps()">Share</button>
     <div v-if="mounted" v-bind="getPositionerProps()"><section v-bind="getPopupProps()">${content}</section></div>`,
    () => usePopover(parameters),
  )

test.each([
  ['its trigger', '', 'button'],
  ['its title', '<h2 v-bind="getTitleProps()" />', 'h2'],
])('it is a dialog that %s names', async (_, content, label) => {
  await start({}, content)
  await click('button')
  expect($('section').getAttribute('role')).toBe('dialog')
  expect(document.getElementById($('section').getAttribute('aria-labelledby'))).toBe($(label))
  expect($('button').getAttribute('aria-expanded')).toBe('true')
})

test('it opens on hover only while that is on, after its delay', async () => {
  const openOnHover = ref(false)
  await start({ openOnHover })
  vi.useFakeTimers()
  async function hover(ms) {
    $('button').dispatchEvent(new PointerEvent('pointerenter'))
    await vi.advanceTimersByTimeAsync(ms)
    return !!$('section')
  }
  expect(await hover(1000)).toBe(false)
  openOnHover.value = true
  await vi.advanceTimersByTimeAsync(0)
  expect(await hover(299)).toBe(false)
  await vi.advanceTimersByTimeAsync(1)
  expect([!!$('section'), document.activeElement]).toEqual([true, document.body])
})

test.each([
  ['with a close button is inert', '<i v-bind="getCloseProps({ nativeButton: false })" />', true],
  ['without one is not', '', false],
])('the page behind a modal one %s', async (_, content, isInert) => {
  await start({ modal: true }, content)
  await click('button')
  expect(!!$('button').closest('[inert]')).toBe(isInert)
})
