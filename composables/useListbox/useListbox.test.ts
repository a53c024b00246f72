import { flushPromises } from '@vue/test-utils'
import { useListbox } from 'plinth-vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { listbox } from '../../test/helpers/lists.js'
import { $, $$, click, press, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

const option = (index) => $$('[role=option]')[index]
const selected = () => $$('[aria-selected=true]').map((each) => each.textContent)

test('says what it is, and submits one entry for each value', async () => {
  await render(
    `<form>${listbox(`name="fruit" multiple required :default-value="['Cherry', 'Apple']"`)}</form>`,
  )
  const { ariaMultiSelectable, ariaRequired, ariaOrientation } = $('[role=listbox]')
  expect([ariaMultiSelectable, ariaRequired, ariaOrientation]).toEqual(['true', 'true', 'vertical'])
  expect(selected()).toEqual(['Apple', 'Cherry'])
  expect(sent().join(' ')).toBe('fruit,Cherry fruit,Apple')
})

test('a change says why, and can be cancelled', async () => {
  const onChange = vi.fn((_, { reason, cancel }) => reason === 'keyboard' && cancel())
  await render(listbox('multiple @value-change="onChange"'), () => ({ onChange }))
  await click(option(0))
  await press('ArrowDown', { shiftKey: true })
  expect(onChange.mock.calls.map(([value, { reason }]) => [value, reason])).toEqual([
    [['Apple'], 'item-press'],
    [['Apple', 'Banana'], 'keyboard'],
  ])
  expect(selected()).toEqual(['Apple'])
})

test('pressing the selected item again changes nothing, and still runs its listener', async () => {
  const [onChange, onClick] = [vi.fn(), vi.fn()]
  await render(listbox('default-value="a" @value-change="onChange"', "['a']", '@click="onClick"'), () => ({
    onChange,
    onClick,
  }))
  option(0).focus()
  await press('Enter')
  expect([onChange.mock.calls.length, onClick.mock.calls.length, selected()]).toEqual([0, 1, ['a']])
})

test('a read-only one can be walked through, and not changed', async () => {
  await render(listbox('multiple read-only'))
  await click(option(0))
  await press('ArrowDown', { shiftKey: true })
  await press('a', { ctrlKey: true })
  expect([document.activeElement.textContent, selected()]).toEqual(['Banana', []])
})

test("ranges heed the user's comparison, and add no second copy of a value", async () => {
  const value = ref([{ id: 2 }])
  await render(
    listbox('v-model="value" multiple :is-item-equal-to-value="(a, b) => a.id === b.id"', 'people').replace(
      ':key="value"',
      '',
    ),
    () => ({
      value,
      people: [{ id: 1 }, { id: 2 }, { id: 3 }],
    }),
  )
  option(0).focus()
  await press('a', { ctrlKey: true })
  expect(value.value).toEqual([{ id: 2 }, { id: 1 }, { id: 3 }])
  await click(option(1))
  expect(value.value).toEqual([{ id: 1 }, { id: 3 }])
})

test('going back to the old value is asked of an app that has not answered yet', async () => {
  const asked = []
  await render(listbox('value="Apple" @update:value="asked.push($event)"'), () => ({ asked }))
  await click(option(1))
  await click(option(0))
  expect(asked).toEqual(['Banana', 'Apple'])
})

test('a search input gets its own attributes back when it is let go', async () => {
  const isOn = ref(true)
  await render(
    `<input id="search" ref="search" role="searchbox" />${listbox(':search-input="isOn ? search : null"')}`,
    () => ({
      isOn,
      search: ref(),
    }),
  )
  expect([$('#search').role, $('#search').getAttribute('aria-controls')]).toEqual([
    'combobox',
    $('[role=listbox]').id,
  ])
  isOn.value = false
  await flushPromises()
  expect($('#search').outerHTML).toBe('<input id="search" role="searchbox">')
  expect($('[role=listbox]').tabIndex).toBe(0)
})

test('the composable writes to its ref, and tells the highlighted value', async () => {
  const value = ref(null)
  let result
  await render(
    '<ul v-bind="getRootProps()"><li v-for="value in 3" v-bind="getItemProps({ value })" /></ul>',
    () => (result = useListbox({ value })),
  )
  await click(option(1))
  await press('ArrowDown')
  expect([value.value, result.highlightedValue.value, result.isSelected(2)]).toEqual([2, 3, true])
})

test('two items with one value get a warning', async () => {
  await render('<ListboxRoot><ListboxItem value="a" /><ListboxItem value="a" /></ListboxRoot>')
  expect(takeWarnings()).toEqual([
    expect.stringContaining('<ListboxRoot> has more than one item with the value "a"'),
  ])
})
