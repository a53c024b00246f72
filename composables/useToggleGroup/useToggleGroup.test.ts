import { useToggleGroup } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $$, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const pressed = () => $$('[aria-pressed=true]').map(({ textContent }) => textContent)

test.each([
  [false, [''], ['']],
  [true, [0, ''], ['0', '']],
])(
  'with multiple %s, it needs none of our components, and takes values that are falsy',
  async (multiple, values, texts) => {
    const value = ref([])
    await render(
      `<div v-bind="getRootProps()"><button v-for="value in [0, '']" v-bind="getToggleProps({ value })">{{ value }}</button></div>`,
      () => useToggleGroup({ value, multiple }),
    )
    for (const button of $$('button')) await click(button)
    expect([value.value, pressed()]).toEqual([values, texts])
  },
)

test('its owner can keep one toggle pressed', async () => {
  await render(
    `<ToggleGroup :value @value-change="value = $event.length ? $event : value"><Toggle value="a">a</Toggle></ToggleGroup>`,
    () => ({ value: ref(['a']) }),
  )
  await click('button')
  expect(pressed()).toEqual(['a'])
})

test('toggles with no value are told apart', async () => {
  await render('<ToggleGroup><Toggle>a</Toggle><Toggle>b</Toggle></ToggleGroup>')
  await click('button')
  expect(pressed()).toEqual(['a'])
})

test('a value that is no array warns', async () => {
  await render('<ToggleGroup value="a"><Toggle value="a" /></ToggleGroup>')
  expect(takeWarnings()).toEqual([expect.stringContaining('is an array, even without `multiple`')])
})
