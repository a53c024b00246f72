import { flushPromises } from '@vue/test-utils'
import { useToggle } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $, click, render } from '../../test/helpers/render.js'

test('it writes to a ref', async () => {
  const pressed = ref(false)
  await render('<button v-bind="getRootProps()" />', () => useToggle({ pressed }))
  await click('button')
  expect([pressed.value, $('button').ariaPressed, $('button').type]).toEqual([true, 'true', 'button'])
})

test.each(['v-model', 'v-model:pressed'])('the part takes %s', async (binding) => {
  const on = ref()
  await render(`<Toggle ${binding}="on" />`, () => ({ on }))
  await click('button')
  expect([on.value, $('button').dataset.pressed]).toEqual([true, ''])
})

test('as any element, it follows a disabled fieldset', async () => {
  await render('<fieldset disabled><Toggle as="b" /></fieldset>')
  await click('b')
  expect([$('b').ariaPressed, $('b').ariaDisabled]).toEqual(['false', 'true'])
  $('fieldset').disabled = false
  await flushPromises()
  await click('b')
  expect($('b').ariaPressed).toBe('true')
})
