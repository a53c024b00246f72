import { flushPromises } from '@vue/test-utils'
import { useNumberField } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { numberField } from '../../test/helpers/controls.js'
import { $, click, fill, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

async function start(root, initial) {
  const value = ref(initial)
  await render(`<form>${numberField(`name="it" v-model="value" ${root}`)}</form>`, () => ({ value }))
  $('.it').focus()
  return value
}

test('it needs none of our components, and gives a reason for each change', async () => {
  const [value, seen] = [ref(1000), []]
  const onValueChange = (_, { reason, direction }) => seen.push([reason, direction])
  await render(
    `<form v-bind="getRootProps()"><input class="it" v-bind="getInputProps()" /><b v-bind="getDecrementProps({ nativeButton: false })" />
      <input v-bind="getHiddenInputProps()" /></form>`,
    () => useNumberField({ value, name: 'it', locale: 'de', onValueChange }),
  )
  await click('b')
  await press('ArrowUp', {}, $('.it'))
  expect([$('.it').value, sent(), $('b').getAttributeNames()]).toEqual([
    '1.000',
    [['it', '1000']],
    expect.not.arrayContaining(['nativebutton']),
  ])
  await fill('.it', '2,5', { inputType: 'insertFromPaste' })
  await fill('.it', '')
  expect([value.value, seen]).toEqual([
    null,
    [
      ['decrement-press', -1],
      ['keyboard', 1],
      ['input-paste', undefined],
      ['input-clear', undefined],
    ],
  ])
})

test.each([
  ['', null, 'ArrowUp', 0],
  [':min="5"', null, 'ArrowDown', 5],
  [':step="0.1"', 0.2, 'ArrowUp', 0.3],
  ['step="any"', 0.5, 'ArrowUp', 1.5],
  [':step="3" :max="10"', 8, 'ArrowUp', 10],
  ['snap-on-step', 18.98, 'ArrowUp', 19],
  ['snap-on-step', 18.98, 'ArrowDown', 18],
  ['snap-on-step :step="3" :max="10"', 8, 'ArrowUp', 9],
  ['snap-on-step :step="3" :max="10"', 9, 'ArrowUp', 9],
  ['snap-on-step :step="5" :min="2"', 3, 'ArrowUp', 7],
  [':max="10" allow-out-of-range', 50, 'ArrowDown', 10],
  [`:step="0.01" :format="{ style: 'percent' }"`, 0.06, 'ArrowUp', 0.07],
  [`:format="{ notation: 'compact' }"`, 1200, 'ArrowUp', 1201],
  [`:step="0.001" :format="{ maximumFractionDigits: 2 }"`, 1.001, 'ArrowUp', 1.002],
  [`:step="0.001" :format="{ style: 'percent' }"`, 0.5, 'ArrowDown', 0.499],
  [':min="0" :max="10" :step="4"', 8, 'ArrowUp', 8],
  [':min="0" :max="10" :step="4"', 0, 'End', 8],
  [':min="0" :max="10" step="any"', 9.5, 'ArrowUp', 10],
  [':min="0" :step="3"', 3, 'PageUp', 12],
  [':min="-5" :step="4"', null, 'ArrowUp', -1],
  ['read-only', 1, 'ArrowUp', 1],
])('with %s, from %s, %s gives %s', async (root, initial, key, expected) => {
  const value = await start(root, initial)
  await press(key)
  expect(value.value).toBe(expected)
})

test.each([
  ['en', '1,234,567', '1,234,5678', 12345678],
  ['de', '12.503,25', '12.503,258', 12503.258],
  ['en', '1,5', '1,58', 1.58],
])('in %s, pasting %s and typing 8 gives %s, which is %s', async (locale, pasted, text, expected) => {
  const value = await start(`locale="${locale}"`, 1024)
  await fill('.it', pasted, { inputType: 'insertFromPaste', data: pasted })
  await fill('.it', text, { inputType: 'insertText', data: '8' })
  expect(value.value).toBe(expected)
})

test('a step starts from a typed number as that would be shown', async () => {
  const value = await start(':format="{ maximumFractionDigits: 2 }"', null)
  await fill('.it', '1.239')
  await press('ArrowUp')
  expect(value.value).toBe(2.24)
})

test.each([
  ['abc', '{}', true],
  ['1.2.3', '{}', true],
  ['½', '{}', true],
  ['€', `{ style: 'currency', currency: 'USD' }`, true],
  ['-$.', `{ style: 'currency', currency: 'USD' }`, false],
  [' kg', `{ style: 'unit', unit: 'kilogram' }`, false],
  ['-', '{}', false],
])('leaving "%s" with the format %s is an error in its field: %s', async (text, format, isError) => {
  await render(`<form><FieldRoot validation-mode="onBlur">${numberField(`locale="en" :format="${format}"`)}
    <FieldError id="error" match="patternMismatch">No number</FieldError></FieldRoot></form>`)
  $('.it').focus()
  await fill('.it', text)
  $('.it').blur()
  await flushPromises()
  expect([$('.it').value, !!$('#error'), $('form').checkValidity()]).toEqual([
    isError ? text : '',
    isError,
    !isError,
  ])
})

test('a hundred snapped steps of 0.1 are 10', async () => {
  const value = await start('snap-on-step :step="0.1"', 0)
  for (let count = 0; count < 100; count++) await press('ArrowUp')
  expect(value.value).toBe(10)
})

test.each([
  [':max="10" allow-out-of-range', '11', false],
  [':min="0" :step="2"', '3', false],
  [':min="0" step="any"', '0.3', true],
  [':step="2"', '3', true],
])('with %s, %s is kept, and its validity is %s', async (root, text, isValid) => {
  await start(root)
  await fill('.it', text)
  $('.it').blur()
  await flushPromises()
  expect([sent(), $('form').checkValidity()]).toEqual([[['it', text]], isValid])
})

test('what the owner has made of a number shows once the user has finished', async () => {
  await render(numberField(':value @value-change="value = Math.round($event)"'), () => ({ value: ref(0) }))
  $('.it').focus()
  await fill('.it', '2.6')
  expect($('.it').value).toBe('2.6')
  await press('Enter')
  expect($('.it').value).toBe('3')
})

test.each([
  [':min="5" :max="1"', 3, '`min` (5) is above `max` (1)', 5],
  [':step="0"', 3, '`step` must be above zero', 4],
  [':max="NaN"', 3, '`max` is NaN', 4],
  ['', NaN, '`value` is NaN', 0],
])('%s with %s warns once, and still steps', async (root, initial, message, expected) => {
  const value = await start(root, initial)
  expect($('.it').value).not.toContain('NaN')
  await press('ArrowUp')
  expect(value.value).toBe(expected)
  expect(takeWarnings()).toEqual([expect.stringContaining(`<NumberFieldRoot>: ${message}`)])
})
