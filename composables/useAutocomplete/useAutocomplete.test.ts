import { useAutocomplete } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { matches, searchPopup } from '../../test/helpers/controls.js'
import { $, $$, click, fill, press, render, sent } from '../../test/helpers/render.js'

test('the composable needs no part, and takes an item’s text from `itemToStringValue`', async () => {
  const value = ref('')
  await render(
    `<form><input v-bind="getInputProps()" /><input v-for="each in getHiddenInputsProps()" v-bind="each" />
      <div v-if="mounted" v-bind="getPopupProps()"><ul v-bind="getListProps()">
        <li v-for="item in items" v-bind="getItemProps({ value: item })" /></ul></div></form>`,
    () =>
      useAutocomplete({
        value,
        name: 'q',
        items: [{ tag: 'bug' }, { tag: 'docs' }],
        itemToStringValue: ({ tag }) => tag,
      }),
  )
  await fill('input', 'oc')
  expect([value.value, $$('li').length]).toEqual(['oc', 1])
  await click('li')
  expect([value.value, sent()]).toEqual(['docs', [['q', 'docs']]])
})

test('with its input in the popup, its text is sent while that is closed', async () => {
  const popup = searchPopup(`<AutocompleteInput />${matches('Autocomplete')}`, 'Autocomplete')
  await render(
    `<form><AutocompleteRoot name="q" :items="['bug']"><AutocompleteTrigger><AutocompleteValue /></AutocompleteTrigger>${popup}</AutocompleteRoot></form>`,
  )
  await click('button')
  await click('[role=option]')
  expect([$('button').textContent, sent(), $('#popup')]).toEqual(['bug', [['q', 'bug']], null])
})

test('a letter on its closed trigger sets the value to the text of the matching item', async () => {
  const value = ref('')
  const list = matches('Autocomplete', '', 'value.tag')
  const popup = searchPopup(`<AutocompleteInput />${list}`, 'Autocomplete')
  await render(
    `<AutocompleteRoot v-model="value" :items="items" :item-to-string-value="({ tag }) => tag">
      <AutocompleteTrigger />${popup}</AutocompleteRoot>`,
    () => ({ value, items: [{ tag: 'bug' }, { tag: 'docs' }] }),
  )
  await press('d', {}, $('button'))
  await vi.waitFor(() => expect(value.value).toBe('docs'))
  expect($('#popup')).toBe(null)
})
