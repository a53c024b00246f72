import { flushPromises } from '@vue/test-utils'
import { useRadioGroup } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { radios } from '../../test/helpers/controls.js'
import { $, $$, click, render, sent } from '../../test/helpers/render.js'

const VALUES = [0, false, '', { id: 1 }]

test.each([
  [0, '0'],
  [1, 'false'],
  [2, ''],
  [3, '{"id":1}'],
])('it needs none of our components, and radio %i keeps the type of its value', async (index, text) => {
  const value = ref()
  await render(
    `<form><div v-bind="getRootProps()"><template v-for="value in VALUES">
      <b v-bind="getRadioProps({ value })" /><input v-bind="getHiddenInputProps({ value })" /></template></div></form>`,
    () => ({ ...useRadioGroup({ value, name: 'it' }), VALUES }),
  )
  expect(sent()).toEqual([])
  await click($$('b')[index])
  expect([value.value, sent()]).toEqual([VALUES[index], [['it', text]]])
  expect([$$('[aria-checked=true]'), $$('[tabindex="0"]')]).toEqual([[$$('b')[index]], [$$('b')[index]]])
})

test('a reset of a group that started with none gives null', async () => {
  const value = ref()
  await render(`<form>${radios('name="it" v-model="value"')}</form>`, () => ({ value }))
  await click('.it')
  $('form').reset()
  await flushPromises()
  expect([value.value, sent(), $('[aria-checked=true]')]).toEqual([null, [], null])
})

test('a click on a label that the owner refuses leaves the form data as it was', async () => {
  await render(
    `<form><RadioGroup name="it" value="a"><label v-for="value in ['a', 'b']"><RadioRoot :value /></label></RadioGroup></form>`,
  )
  await click($$('label')[1])
  expect(sent()).toEqual([['it', 'a']])
})

test('as the child of a fieldset, it keeps its role and is named by the legend', async () => {
  await render(
    `<FieldsetRoot as-child><RadioGroup><FieldsetLegend>Size</FieldsetLegend><RadioRoot value="a" /></RadioGroup></FieldsetRoot>`,
  )
  expect(document.getElementById($('[role=radiogroup]').getAttribute('aria-labelledby')).textContent).toBe(
    'Size',
  )
})

test('radios state their positions as they come and go, except where the user has', async () => {
  const values = ref(['a', 'b'])
  await render(
    `<RadioGroup><label v-for="value in values" :key="value"><RadioRoot :value="value" /></label>
      <RadioRoot value="last" aria-posinset="9" aria-setsize="9" /></RadioGroup>`,
    () => ({ values }),
  )
  const positions = () => $$('[role=radio]').map((radio) => `${radio.ariaPosInSet}/${radio.ariaSetSize}`)
  expect(positions()).toEqual(['1/3', '2/3', '9/9'])
  values.value = ['c', 'b', 'a']
  await flushPromises()
  expect(positions()).toEqual(['1/4', '2/4', '3/4', '9/9'])
})
