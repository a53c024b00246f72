import { useRadio, useRadioGroup } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $$, click, render } from '../../test/helpers/render.js'

const Own = {
  props: ['value'],
  setup: (props) => useRadio({ value: () => props.value }),
  template:
    '<b v-bind="getRootProps()"><i v-if="checked" v-bind="getIndicatorProps()" /></b><input v-bind="getHiddenInputProps()" />',
}

test('it joins the nearest group', async () => {
  const value = ref(1)
  await render(
    '<div v-bind="getRootProps()"><Own v-for="n in 2" :value="n" /></div>',
    () => useRadioGroup({ value }),
    {
      components: { Own },
    },
  )
  await click($$('b')[1])
  expect([value.value, $$('b').map(({ childElementCount }) => childElementCount)]).toEqual([2, [0, 1]])
})

test('with no group, it says what it needs', () => {
  expect(() => useRadio({ value: 1 })).toThrow('useRadio() found no group: call it below useRadioGroup()')
})
