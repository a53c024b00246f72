import { useSlider } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { slider } from '../../test/helpers/controls.js'
import { $, $$, fill, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

test('it needs none of our components, and assistive technology can move a thumb', async () => {
  const [value, seen] = [ref([0.2, 0.6]), []]
  const parameters = { value, name: 'it', max: 1, step: 0.1, locale: 'en', format: { style: 'percent' } }
  await render(
    `<form v-bind="getRootProps()"><p v-bind="getLabelProps()">Share</p><output v-bind="getValueProps()">{{ formattedValues.join() }}</output>
      <b v-for="index in [0, 1]" v-bind="getThumbProps({ index })"><input v-bind="getInputProps({ index })" /></b></form>`,
    () => useSlider({ ...parameters, onValueCommitted: (_, { reason }) => seen.push(reason) }),
  )
  await fill('input', '0.9')
  expect([value.value, sent(), seen]).toEqual([
    [0.6, 0.6],
    [
      ['it', '0.6'],
      ['it', '0.6'],
    ],
    ['input-change'],
  ])
  expect([$('output').textContent, $('output').getAttribute('for')]).toEqual([
    '60%,60%',
    $$('input')
      .map(({ id }) => id)
      .join(' '),
  ])
  expect($('input').getAttribute('aria-labelledby')).toBe($('p').id)
})

test("a thumb's name, value text and key listener are its input's", async () => {
  await render(`<SliderRoot :default-value="[1, 2]"><SliderValue />
    <SliderThumb aria-label="Low" aria-valuetext="one" @keydown="$event.preventBaseUIHandler()" />
    <SliderThumb :get-aria-label="(index) => 'Thumb ' + index" :get-aria-value-text="(text) => text + ' kg'" /></SliderRoot>`)
  await press('ArrowLeft', {}, $('input'))
  expect($$('[aria-label]').map((each) => [each.type, each.ariaLabel, each.ariaValueText])).toEqual([
    ['range', 'Low', 'one'],
    ['range', 'Thumb 1', '2 kg'],
  ])
  expect($('output').textContent).toBe('1 – 2')
})

test('thumbs that come and go are numbered by their place', async () => {
  const values = ref([20, 30])
  await render(
    '<SliderRoot :value="values"><SliderThumb v-for="value in values" :key="value" /></SliderRoot>',
    () => ({ values }),
  )
  values.value = [10, 20, 30]
  await nextTick()
  expect($$('[data-index]').map((thumb) => [thumb.dataset.index, thumb.firstChild.value])).toEqual([
    ['0', '10'],
    ['1', '20'],
    ['2', '30'],
  ])
})

test('a value between two steps is sent as it is, and a key goes to the next', async () => {
  await render(`<form>${slider('name="it" :default-value="12" :step="10"')}</form>`)
  expect([sent(), $('form').checkValidity()]).toEqual([[['it', '12']], true])
  await press('ArrowLeft', {}, $('input'))
  expect(sent()).toEqual([['it', '10']])
})

test.each([
  [':min="5" :max="1"', '`min` (5) is above `max` (1)', '5'],
  [':step="0"', '`step` must be above zero', '1'],
  [':default-value="NaN"', '`defaultValue` is NaN', '1'],
])('%s warns once, and shows no NaN', async (root, message, expected) => {
  await render(slider(root))
  await press('ArrowRight', {}, $('input'))
  expect([
    $('input').value,
    $$('[style]').some((each) => each.getAttribute('style').includes('NaN')),
  ]).toEqual([expected, false])
  expect(takeWarnings()).toEqual([expect.stringContaining(`<SliderRoot>: ${message}`)])
})
