// Form controls with unexpected values. This belongs with `browser/forms.test.ts`, but needs no browser.
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { shallowRef } from 'vue'
import { combobox, CONTROLS, select } from './helpers/controls.js'
import { $, $$, click, render, sent } from './helpers/render.js'
import { warnings } from './helpers/warnings.js'

function circular() {
  const node = { id: 1 }
  return Object.assign(node, { parent: { children: [node] } })
}

const UNSENDABLE = [
  ['is circular', circular],
  ['holds a BigInt', () => ({ id: 1n })],
]

test.each(CONTROLS)(
  '$name outlives odd values, and then shows and sends a sound one',
  async ({ markup, model, first, sends }) => {
    const value = shallowRef(first)
    const odd =
      model === 'checked'
        ? [null]
        : [null, NaN, -0, '', 10n, [], [null], new Date(NaN), circular(), { id: 1n }]
    await render(
      `<Form @form-submit="() => {}"><FieldRoot name="it">${markup(`:${model}="value"`)}</FieldRoot></Form>`,
      () => ({ value }),
    )
    for (const each of [...odd, first]) {
      value.value = each
      await flushPromises()
      $('form').requestSubmit()
    }
    expect(sent().map(([, text]) => text)).toEqual(sends[0])
    expect(warnings.splice(0).filter((text) => !text.startsWith('[Plinth]'))).toEqual([])
  },
)

describe.each([
  ['a radio group', (root) => `<RadioGroup ${root}><RadioRoot class="item" :value="item" /></RadioGroup>`],
  [
    'a checkbox group',
    (root) => `<CheckboxGroup ${root}><CheckboxRoot class="item" :value="item" /></CheckboxGroup>`,
  ],
  [
    'a select',
    (root) =>
      select(`default-open ${root}`, { items: '<SelectItem class="item" :value="item">One</SelectItem>' }),
  ],
  [
    'a combobox',
    (root) =>
      combobox(`default-open :items="[item]" ${root}`, {
        content: '<ComboboxList><ComboboxItem class="item" :value="item">One</ComboboxItem></ComboboxList>',
      }),
  ],
])('in %s, a value that', (_, markup) => {
  async function choose(item, root) {
    const onChange = vi.fn()
    await render(`<form>${markup(`@value-change="onChange" ${root}`)}</form>`, () => ({ item, onChange }))
    await click($$('.item')[0])
    expect([onChange.mock.lastCall[0]].flat()).toEqual([item])
  }

  test.each(UNSENDABLE)('%s can be chosen', (_, create) => choose(create(), ''))

  test.each(UNSENDABLE)('%s gets one warning, if a form is to send it', async (_, create) => {
    await choose(create(), 'name="it" required')
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/"it".*item-to-string-value/)])
    expect($('form').checkValidity()).toBe(true)
  })
})
