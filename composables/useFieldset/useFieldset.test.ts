import { useFieldset } from 'plinth-vue'
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { $, render } from '../../test/helpers/render.js'

test('it is named by its legend for as long as there is one', async () => {
  const hasLegend = ref(true)
  await render(
    '<fieldset v-bind="getRootProps()"><p v-if="hasLegend" v-bind="getLegendProps({ id: `own` })" /></fieldset>',
    () => ({ ...useFieldset({ disabled: true }), hasLegend }),
  )
  expect([$('fieldset').getAttribute('aria-labelledby'), $('fieldset').disabled]).toEqual(['own', true])
  hasLegend.value = false
  await nextTick()
  expect($('fieldset').hasAttribute('aria-labelledby')).toBe(false)
})

test('as any element, it disables the fieldsets, fields and controls in it', async () => {
  await render(
    `<FieldsetRoot as="section" disabled><FieldsetRoot><FieldRoot as="p"><Input /></FieldRoot></FieldsetRoot></FieldsetRoot>`,
  )
  expect([$('section').role, $('fieldset').disabled, $('p').dataset.disabled, $('input').disabled]).toEqual([
    'group',
    true,
    '',
    true,
  ])
})
