import { useOTPField } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { code } from '../../test/helpers/controls.js'
import { $, $$, fill, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

test('it needs none of our components, and is valid only when empty or whole', async () => {
  const value = ref('')
  await render(
    `<form v-bind="getRootProps()"><input v-for="index in [0, 1]" v-bind="getInputProps({ index })" /><input v-bind="getHiddenInputProps()" /></form>`,
    () => useOTPField({ length: 2, value, name: 'it' }),
  )
  const valid = [$('form').checkValidity()]
  for (const slot of $$('input').slice(0, 2)) valid.push((await fill(slot, '7'), $('form').checkValidity()))
  expect([value.value, sent(), valid]).toEqual(['77', [['it', '77']], [true, false, true]])
})

test.each([
  ['', 'a1-２ 3456', '1234'],
  ['validation-type="alpha"', 'a1ｂ', 'ab'],
  ['validation-type="alphanumeric" :normalize-value="(text) => text.toUpperCase()"', 'a-1', 'A1'],
  ['validation-type="none"', '😀 -é', '😀-é'],
])('with %s, %s becomes %s, whether given or entered', async (root, text, expected) => {
  await render(
    `<form>${code(`name="a" default-value="${text}" ${root}`)}${code(`name="b" id="b" ${root}`)}</form>`,
  )
  await fill('#b', text)
  expect(sent()).toEqual([
    ['a', expected],
    ['b', expected],
  ])
})

test('a plain label names every slot, and only the first asks to be filled in', async () => {
  await render(`<label for="c">Code</label>${code('id="c" mask', 2)}`)
  expect($$('.slot').map((slot) => [slot.type, slot.getAttribute('autocomplete')])).toEqual([
    ['password', 'one-time-code'],
    ['password', 'off'],
  ])
  expect($('label').control).toBe($('#c'))
  expect($$('.slot').map((slot) => [slot.getAttribute('aria-labelledby'), slot.ariaLabel])).toEqual([
    [`${$('label').id} c`, 'character 1 of 2'],
    [`${$('label').id} c-2`, 'character 2 of 2'],
  ])
})

test.each(['0', '-1', 'NaN'])('a length of %s warns, and counts as 1', async (length) => {
  await render(`<OTPFieldRoot :length="${length}" default-value="12"><OTPFieldInput /></OTPFieldRoot>`)
  expect($('[pattern]').value).toBe('1')
  expect(takeWarnings()).toEqual([expect.stringContaining(`<OTPFieldRoot>: \`length\` is ${length}`)])
})

test('only the first slot and the one by which focus enters have the hint', async () => {
  await render(
    `<FieldRoot>${code('default-value="1"', 3)}<FieldDescription>Hint</FieldDescription></FieldRoot>`,
  )
  const described = () => $$('.slot').map((slot) => slot.hasAttribute('aria-describedby'))
  expect(described()).toEqual([true, true, false])
  $$('.slot')[1].focus()
  await fill($$('.slot')[1], '2')
  expect([document.activeElement, described()]).toEqual([$$('.slot')[2], [true, true, false]])
})
